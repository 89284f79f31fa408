import type { Platform } from "../platform.ts";

export const blackboard: Platform = { name: "Blackboard" };
