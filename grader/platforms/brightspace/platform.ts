import type { Platform } from "../platform.ts";
import { isBrightspaceDownload, isBrightspaceEntry, listBrightspace } from "./download.ts";
import { localized } from "./messages.ts";
import { brightspaceHeadings, isBrightspaceGradebook, readBrightspaceGradebook } from "./roster.ts";
import { fillBrightspaceGradebook } from "./upload.ts";

export const brightspace: Platform = {
  name: "Brightspace",
  download: {
    id: "brightspace",
    name: localized((m) => m.download),
    recognises: isBrightspaceDownload,
    list: listBrightspace,
    isEntry: isBrightspaceEntry,
  },
  roster: {
    description: localized((m) => m.roster),
    headings: brightspaceHeadings,
    recognises: isBrightspaceGradebook,
    read: readBrightspaceGradebook,
    upload: {
      file: "brightspace-gradebook.csv",
      purpose: localized((m) => m.gradebook),
      fill: fillBrightspaceGradebook,
    },
  },
};
