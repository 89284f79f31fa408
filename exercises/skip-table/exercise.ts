import { defineExercise, defineFunction } from "motif-grader";
import { ofPattern } from "../_shared/patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { skipRows } from "./rows.ts";

export default defineExercise({
  title: { en: "The table of skips", fr: "La table des sauts" },
  buildsOn: ["skip-search"],
  rules: [noBuiltInSearch],
  functions: {
    skipTable: defineFunction<[string]>({
      ...ofPattern(),
      replay: undefined,
      answer: skipRows,
      examples: [
        {
          args: ["cadabrid"],
          returns: {
            c: [0, 1, 2, 3, 4, 5, 6, 7],
            a: [1, 0, 1, 0, 1, 2, 3, 4],
            d: [1, 2, 0, 1, 2, 3, 4, 0],
            b: [1, 2, 3, 4, 0, 1, 2, 3],
            r: [1, 2, 3, 4, 5, 0, 1, 2],
            i: [1, 2, 3, 4, 5, 6, 0, 1],
          },
        },
      ],
    }),
  },
});
