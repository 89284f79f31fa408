import { defineExercise, defineFunction } from "motif-grader";
import { compareIntegers, readIntegers } from "../_shared/numbers.ts";
import { linearInPattern, ofPattern } from "../_shared/patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

export default defineExercise({
  title: { en: "All the borders", fr: "Tous les bords" },
  buildsOn: ["failure-function"],
  rules: [noBuiltInSearch],
  functions: {
    borders: defineFunction<[string]>({
      ...ofPattern("s"),
      answer: { read: readIntegers, check: compareIntegers },
      examples: [
        { args: ["ababab"], returns: [4, 2, 0] },
        { args: ["abaababa"], returns: [3, 1, 0] },
        { args: ["abc"], returns: [0] },
      ],
      cost: linearInPattern,
    }),
  },
});
