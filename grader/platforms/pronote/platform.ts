// A list of pupils exported from Pronote: `NOM Prénom` in one cell, and an address that may be empty or a family's.
import { filledListFile, fillList } from "../../marks/fill-list.ts";
import { readList } from "../../marks/read-list.ts";
import { anyHeading, findColumn } from "../../marks/sheet.ts";
import type { Platform } from "../platform.ts";
import { localized } from "./messages.ts";

const headings = [/^eleves?$/, /^(encouragement valorisation|ne e le|classe de rattachement)$/];

export const pronote: Platform = {
  name: "Pronote",
  roster: {
    ownList: true,
    description: localized((m) => m.roster),
    headings: anyHeading(headings),
    recognises: (sheet) => headings.every((heading) => findColumn(sheet, heading) >= 0),
    read: (sheet, column, language) => readList(sheet, column, "Note", language),
    upload: { file: filledListFile, purpose: localized((m) => m.filledList), fill: fillList },
  },
};
