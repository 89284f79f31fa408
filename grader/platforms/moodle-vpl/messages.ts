import { defineMessages, localizer } from "../../base/language.ts";

const vplMessages = defineMessages({
  en: { download: "Moodle VPL download" },
  fr: { download: "téléchargement Moodle VPL" },
});

export const localized = localizer(vplMessages);
