import { defineMessages, localizer } from "../../base/language.ts";

export const pronoteMessages = defineMessages({
  en: {
    roster: "a Pronote class list",
    filledList: "your Pronote list, with the marks",
  },
  fr: {
    roster: "une liste d’élèves Pronote",
    filledList: "votre liste Pronote, avec les notes",
  },
});

export const localized = localizer(pronoteMessages);
