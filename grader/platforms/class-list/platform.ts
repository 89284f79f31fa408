// No platform at all: the teacher's own list of the class.
import { personHeadings } from "../../marks/person-columns.ts";
import { findColumn } from "../../marks/sheet.ts";
import type { Platform } from "../platform.ts";
import { localized } from "./messages.ts";
import { readClassList } from "./roster.ts";
import { fillClassList } from "./upload.ts";

export const classList: Platform = {
  name: "class list",
  roster: {
    description: localized((m) => m.roster),
    headings: personHeadings,
    recognises: (sheet) => findColumn(sheet, personHeadings) >= 0,
    read: readClassList,
    upload: { file: "roster-marks.csv", purpose: localized((m) => m.filledList), fill: fillClassList },
  },
};
