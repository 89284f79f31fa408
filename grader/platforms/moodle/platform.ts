import type { Platform } from "../platform.ts";
import { isMoodleWorksheet, moodleHeadings } from "./columns.ts";
import { isMoodleEntry, listMoodle } from "./download.ts";
import { feedbackPaths } from "./feedback-zip.ts";
import { localized, moodleMessages, platformName } from "./messages.ts";
import { hasWorksheetShape } from "./positions.ts";
import { readMoodleWorksheet } from "./roster.ts";
import { fillMoodleWorksheet } from "./upload.ts";

export const moodle: Platform = {
  name: platformName,
  download: {
    id: "moodle",
    name: localized((m) => m.download),
    recognises: (items) => listMoodle(items).students.length > 0,
    list: listMoodle,
    isEntry: isMoodleEntry,
  },
  roster: {
    description: localized((m) => m.roster),
    headings: moodleHeadings,
    isHeader: hasWorksheetShape,
    recognises: isMoodleWorksheet,
    read: (sheet, _column, language) => readMoodleWorksheet(sheet, language),
    upload: {
      file: "moodle-worksheet.csv",
      purpose: localized((m) => m.worksheet),
      advice: localized((m) => m.uploadAdvice),
      fill: fillMoodleWorksheet,
    },
  },
  feedback: {
    file: "moodle-feedback.zip",
    purpose: localized((m) => m.feedbackZip),
    pathsFor: feedbackPaths,
    undeliverable: (names, language) => moodleMessages[language].noFeedbackFile(names),
  },
};
