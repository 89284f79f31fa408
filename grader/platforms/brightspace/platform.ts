import type { Platform } from "../platform.ts";

export const brightspace: Platform = { name: "Brightspace" };
