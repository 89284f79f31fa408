// No platform at all: the teacher's own list of the class.
import { filledListFile, fillList } from "../../marks/fill-list.ts";
import { personHeadings } from "../../marks/person-columns.ts";
import { readList } from "../../marks/read-list.ts";
import { findColumn } from "../../marks/sheet.ts";
import type { Platform } from "../platform.ts";
import { classListMessages, localized } from "./messages.ts";

export const classList: Platform = {
  name: "class list",
  roster: {
    ownList: true,
    description: localized((m) => m.roster),
    headings: personHeadings,
    recognises: (sheet) => findColumn(sheet, personHeadings) >= 0,
    read: (sheet, column, language) => readList(sheet, column, classListMessages[language].markHeading, language),
    upload: { file: filledListFile, purpose: localized((m) => m.filledList), fill: fillList },
  },
};
