import type { Platform } from "../platform.ts";

export const googleClassroom: Platform = { name: "Google Classroom" };
