import type { Platform } from "../platform.ts";
import { isValuesHeader } from "./export-file.ts";
import { localized } from "./messages.ts";
import { readApogeeExport } from "./roster.ts";
import { fillApogeeExport } from "./upload.ts";

export const apogee: Platform = {
  name: "Apogée",
  roster: {
    description: localized((m) => m.roster),
    headings: /^apol a01 code$/,
    isHeader: isValuesHeader,
    recognises: (sheet) => /^apoL_a01_code$/i.test(sheet.header[0]),
    read: readApogeeExport,
    upload: { file: "apogee-import.txt", purpose: localized((m) => m.filledExport), fill: fillApogeeExport },
  },
};
