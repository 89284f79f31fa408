import { defineMessages, localizer } from "../../base/language.ts";

const gradescopeMessages = defineMessages({
  en: {
    download: "Gradescope export",
    badMetadata: (detail: string): string => `it could not be read (${detail}), so students go by their folder’s name.`,
  },
  fr: {
    download: "export Gradescope",
    badMetadata: (detail) => `sa lecture a échoué (${detail}) : les étudiants portent donc le nom de leur dossier.`,
  },
});

export const localized = localizer(gradescopeMessages);
