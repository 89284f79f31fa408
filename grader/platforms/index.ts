import type { DownloadFormat } from "../intake/layout.ts";
import type { RosterFormat } from "../marks/roster.ts";
import { canvas } from "./canvas/platform.ts";
import { classList } from "./class-list/platform.ts";
import { gradescope } from "./gradescope/platform.ts";
import { moodle } from "./moodle/platform.ts";
import type { Platform } from "./platform.ts";

/** The first to recognise a file reads it, so the looser patterns come last. */
export const platforms: Platform[] = [moodle, gradescope, canvas, classList];

export const downloadFormats: DownloadFormat[] = platforms.flatMap(({ name, download }) =>
  download ? { ...download, platform: name } : [],
);

export const rosterFormats: RosterFormat[] = platforms.flatMap(({ name, roster }) =>
  roster ? { ...roster, platform: name } : [],
);
