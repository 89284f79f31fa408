import { defineExercise, defineFunction } from "motif-grader";
import { patternCases } from "../../common/patterns.ts";
import { noBuiltInSearch } from "../../common/rules.ts";
import { transitionTable } from "./transitions.ts";

type Args = [pattern: string, alphabet: string];

const lettersOf = (text: string): string => [...new Set(text)].join("");

export default defineExercise({
  title: { en: "The matching automaton", fr: "L’automate des occurrences" },
  buildsOn: ["failure-function"],
  rules: [noBuiltInSearch],
  functions: {
    matchAutomaton: defineFunction<Args>({
      params: ["pattern", "alphabet"],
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
      cases: [
        ...patternCases
          .filter(([pattern]) => pattern.length < 20)
          .map(([pattern], i): Args => [pattern, lettersOf(["", "ba", "zc"][i % 3] + pattern)]),
        [`${"a".repeat(257)}ba`, "ab"],
      ],
      accepts: (pattern, alphabet) => pattern !== "" && lettersOf(alphabet + pattern) === alphabet,
    }),
  },
});
