import type { Platform } from "../platform.ts";
import { isBlackboardDownload, isBlackboardEntry, listBlackboard } from "./download.ts";
import { localized } from "./messages.ts";
import { blackboardHeadings, isBlackboardGradebook, readBlackboardGradebook } from "./roster.ts";
import { fillBlackboardGradebook } from "./upload.ts";

export const blackboard: Platform = {
  name: "Blackboard",
  download: {
    id: "blackboard",
    name: localized((m) => m.download),
    recognises: isBlackboardDownload,
    list: listBlackboard,
    isEntry: isBlackboardEntry,
  },
  roster: {
    description: localized((m) => m.roster),
    headings: blackboardHeadings,
    recognises: isBlackboardGradebook,
    read: readBlackboardGradebook,
    upload: { file: "blackboard-gradebook.csv", purpose: localized((m) => m.gradebook), fill: fillBlackboardGradebook },
  },
};
