import { defineExercise, defineFunction } from "motif-grader";
import { overAlphabet } from "../_shared/patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { transitionTable } from "./transitions.ts";

type Args = [pattern: string, alphabet: string];

export default defineExercise({
  title: { en: "The matching automaton", fr: "L’automate des occurrences" },
  buildsOn: ["failure-function"],
  rules: [noBuiltInSearch],
  functions: {
    matchAutomaton: defineFunction<Args>({
      ...overAlphabet,
      answer: transitionTable,
      examples: [
        {
          args: ["bit", "bit"],
          returns: [
            [1, 0, 0],
            [1, 2, 0],
            [1, 0, 3],
            [3, 3, 3],
          ],
        },
        {
          args: ["aab", "ba"],
          returns: [
            [0, 1],
            [0, 2],
            [3, 2],
            [3, 3],
          ],
        },
      ],
    }),
  },
});
