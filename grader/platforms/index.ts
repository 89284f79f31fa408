import type { DownloadFormat } from "../intake/layout.ts";
import type { RosterFormat } from "../marks/roster.ts";
import { apogee } from "./apogee/platform.ts";
import { blackboard } from "./blackboard/platform.ts";
import { brightspace } from "./brightspace/platform.ts";
import { canvas } from "./canvas/platform.ts";
import { classList } from "./class-list/platform.ts";
import { googleClassroom } from "./google-classroom/platform.ts";
import { gradescope } from "./gradescope/platform.ts";
import { ilias } from "./ilias/platform.ts";
import { moodle } from "./moodle/platform.ts";
import { moodleVpl } from "./moodle-vpl/platform.ts";
import type { Platform } from "./platform.ts";
import { pronote } from "./pronote/platform.ts";
import { sakai } from "./sakai/platform.ts";

/** The first to recognise a file reads it, so the looser patterns come last. */
export const platforms: Platform[] = [
  moodle,
  gradescope,
  blackboard,
  brightspace,
  sakai,
  ilias,
  moodleVpl,
  apogee,
  pronote,
  canvas,
  googleClassroom,
  classList,
];

export const downloadFormats: DownloadFormat[] = platforms.flatMap(({ name, download }) =>
  download ? { ...download, platform: name } : [],
);

export const rosterFormats: RosterFormat[] = platforms.flatMap(({ name, roster }) =>
  roster ? { ...roster, platform: name } : [],
);
