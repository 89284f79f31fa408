import { defineMessages, localizer } from "../../base/language.ts";

export const classroomMessages = defineMessages({
  en: {
    roster: "a Google Classroom grade sheet",
    filledSheet: "your Google Classroom sheet, with the marks",
  },
  fr: {
    roster: "une feuille de notes Google Classroom",
    filledSheet: "votre feuille Google Classroom, avec les notes",
  },
});

export const localized = localizer(classroomMessages);
