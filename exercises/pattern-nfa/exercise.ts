import { defineExercise, defineFunction } from "motif-grader";
import { overAlphabet } from "../_shared/patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { type Args, automaton } from "./automaton.ts";

export default defineExercise({
  title: { en: "An automaton for a pattern", fr: "Un automate pour un motif" },
  rules: [noBuiltInSearch],
  functions: {
    patternNfa: defineFunction<Args>({
      ...overAlphabet,
      answer: automaton,
      examples: [
        {
          args: ["aba", "ab"],
          returns: [
            [0, "a", 0],
            [0, "b", 0],
            [0, "a", 1],
            [1, "b", 2],
            [2, "a", 3],
          ],
        },
      ],
    }),
  },
});
