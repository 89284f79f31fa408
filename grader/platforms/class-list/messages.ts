import { defineMessages, localizer } from "../../base/language.ts";

export const classListMessages = defineMessages({
  en: {
    roster: "columns such as id, name or email",
    markHeading: "Mark",
    filledList: "your list, with the marks",
  },
  fr: {
    roster: "des colonnes comme id, nom ou courriel",
    markHeading: "Note",
    filledList: "votre liste, avec les notes",
  },
});

export const localized = localizer(classListMessages);
