import { defineMessages, localizer } from "../../base/language.ts";

const iliasMessages = defineMessages({
  en: { download: "ILIAS download" },
  fr: { download: "téléchargement ILIAS" },
});

export const localized = localizer(iliasMessages);
