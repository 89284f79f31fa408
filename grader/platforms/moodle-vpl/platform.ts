import type { Platform } from "../platform.ts";

export const moodleVpl: Platform = { name: "Moodle VPL" };
