import { defineExercise, defineFunction } from "motif-grader";
import { integerPerCharacter } from "../_shared/numbers.ts";
import { growing, linearInPattern, ofPattern } from "../_shared/patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { cycle } from "../_shared/strings.ts";

// Unlike on a string of a’s, the long chains of borders do not all end in 0.
const longChains = growing({ en: "the string aabaab…", fr: "la chaîne aabaab…" }, (m) => cycle("aab", m));

export default defineExercise({
  title: { en: "Strong failure function", fr: "Fonction d’échec forte" },
  buildsOn: ["failure-function"],
  rules: [noBuiltInSearch],
  functions: {
    strongFailureFunction: defineFunction<[string]>({
      ...ofPattern(),
      answer: integerPerCharacter,
      examples: [
        { args: ["abcxabcde"], returns: [0, 0, 0, 0, 0, 0, 3, 0, 0] },
        { args: ["aabaaa"], returns: [0, 1, 0, 0, 2, 2] },
      ],
      cost: { ...linearInPattern, families: [...linearInPattern.families, longChains] },
    }),
  },
});
