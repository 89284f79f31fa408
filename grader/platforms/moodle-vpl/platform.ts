// Moodle's Virtual Programming Lab, which has no worksheet of its own.
import type { Platform } from "../platform.ts";
import { isVplDownload, listVpl } from "./download.ts";
import { localized } from "./messages.ts";

export const moodleVpl: Platform = {
  name: "Moodle VPL",
  download: { id: "moodle-vpl", name: localized((m) => m.download), recognises: isVplDownload, list: listVpl },
};
