import type { Platform } from "../platform.ts";

export const apogee: Platform = { name: "Apogée" };
