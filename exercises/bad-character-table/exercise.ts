import { defineExercise, defineFunction } from "motif-grader";
import { numberTable } from "../_shared/number-table.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

export default defineExercise({
  title: { en: "The bad-character table", fr: "La table du mauvais caractère" },
  rules: [noBuiltInSearch],
  functions: {
    badCharacterTable: defineFunction<[string]>({
      ...numberTable((pattern) => pattern.length),
      examples: [
        { args: ["annale"], returns: { a: 2, n: 3, l: 1 } },
        { args: ["dictature"], returns: { d: 8, i: 7, c: 6, t: 3, a: 4, u: 2, r: 1 } },
        { args: ["cypres"], returns: { c: 5, y: 4, p: 3, r: 2, e: 1 } },
        { args: ["recherche"], returns: { r: 3, e: 4, c: 2, h: 1 } },
        { args: ["TCGAGGCGAG"], returns: { T: 9, C: 3, G: 2, A: 1 } },
      ],
    }),
  },
});
