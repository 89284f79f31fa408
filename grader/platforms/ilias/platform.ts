import type { Platform } from "../platform.ts";

export const ilias: Platform = { name: "ILIAS" };
