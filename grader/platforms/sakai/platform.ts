import type { Platform } from "../platform.ts";

export const sakai: Platform = { name: "Sakai" };
