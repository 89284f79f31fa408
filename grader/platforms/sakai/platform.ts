import type { Platform } from "../platform.ts";
import { isSakaiDownload, listSakai } from "./download.ts";
import { localized } from "./messages.ts";
import { isSakaiGrades, readSakaiGrades, sakaiHeadings } from "./roster.ts";
import { fillSakaiGrades } from "./upload.ts";

export const sakai: Platform = {
  name: "Sakai",
  download: { id: "sakai", name: localized((m) => m.download), recognises: isSakaiDownload, list: listSakai },
  roster: {
    description: localized((m) => m.roster),
    headings: sakaiHeadings,
    recognises: isSakaiGrades,
    read: (sheet, _column, language) => readSakaiGrades(sheet, language),
    upload: {
      // Sakai reads any entry of the zip whose name ends with `grades.csv`.
      file: "sakai-grades.csv",
      purpose: localized((m) => m.grades),
      advice: localized((m) => m.uploadAdvice),
      fill: fillSakaiGrades,
    },
  },
};
