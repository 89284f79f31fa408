import { defineExercise, defineFunction } from "motif-grader";
import { integerPerCharacter } from "../_shared/numbers.ts";
import { ofPattern, patternCases } from "../_shared/patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { cycle } from "../_shared/strings.ts";

const accepts = (pattern: string): boolean => pattern.length > 0 && pattern.length <= 32;

export default defineExercise({
  title: { en: "The good-suffix table", fr: "La table du bon suffixe" },
  rules: [noBuiltInSearch],
  functions: {
    goodSuffixTable: defineFunction<[string]>({
      ...ofPattern(),
      answer: integerPerCharacter,
      examples: [
        { args: ["CTTACTTAC"], returns: [4, 4, 4, 4, 8, 8, 8, 8, 1] },
        { args: ["recherche"], returns: [9, 9, 9, 9, 9, 4, 9, 7, 1] },
        { args: ["GCAGAGAG"], returns: [7, 7, 7, 2, 7, 4, 7, 1] },
      ],
      cases: [...patternCases.filter(([pattern]) => accepts(pattern)), [cycle("aab", 32)]],
      accepts,
      // Any method passes, so there is no run to set the student's beside.
      replay: undefined,
    }),
  },
});
