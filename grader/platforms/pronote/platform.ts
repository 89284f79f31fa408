import type { Platform } from "../platform.ts";

export const pronote: Platform = { name: "Pronote" };
