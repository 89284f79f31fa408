// What Motif itself says of a file that does not compile. TypeScript brings its own translations.
import { defineMessages } from "../../../../base/language.ts";
import { limits } from "../../../limits.ts";

export const compilerMessages = defineMessages({
  en: {
    withStatement: "'with' statements are not allowed.",
    reservedName: (name: string): string => `The name ${name} is reserved.`,
    tooDeep: `its code is nested more than ${limits.nesting} levels deep, and each operator of a chain such as a + b + c is a level.`,
  },
  fr: {
    withStatement: "L’instruction « with » est interdite.",
    reservedName: (name) => `Le nom ${name} est réservé.`,
    tooDeep: `son code dépasse ${limits.nesting} niveaux d’imbrication, chaque opérateur d’une suite comme a + b + c comptant pour un niveau.`,
  },
});
