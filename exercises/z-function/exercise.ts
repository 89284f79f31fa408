import { defineExercise, defineFunction, Flaw } from "motif-grader";
import { integerPerCharacter, readIntegers } from "../_shared/numbers.ts";
import { linearInPattern, ofPattern } from "../_shared/patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

/** Courses differ on z[0]. */
function read(returned: unknown, s: string): number[] | Flaw {
  const z = readIntegers(returned);
  return z instanceof Flaw || z[0] !== 0 ? z : z.with(0, s.length);
}

export default defineExercise({
  title: { en: "The Z function", fr: "La fonction Z" },
  rules: [noBuiltInSearch],
  functions: {
    zFunction: defineFunction<[string]>({
      ...ofPattern("s"),
      answer: { ...integerPerCharacter, read },
      examples: [
        { args: ["aabcaab"], returns: [7, 1, 0, 0, 3, 1, 0] },
        { args: ["AACAACGATAACAACGG"], returns: [17, 1, 0, 3, 1, 0, 0, 1, 0, 7, 1, 0, 3, 1, 0, 0, 0] },
      ],
      cost: linearInPattern,
    }),
  },
});
