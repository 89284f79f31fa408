// What Motif itself says of a file that does not compile. TypeScript brings its own translations.
import { defineMessages } from "../../../../base/language.ts";

export const compilerMessages = defineMessages({
  en: {
    withStatement: "'with' statements are not allowed.",
    tooDeep: "The code is nested too deeply.",
  },
  fr: {
    withStatement: "L’instruction « with » est interdite.",
    tooDeep: "Le code comporte trop de niveaux d’imbrication.",
  },
});
