import { defineExercise, defineFunction } from "motif-grader";
import { ofShortPattern } from "../_shared/bit-parallel.ts";
import { plainMasks } from "../_shared/masks.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

export default defineExercise({
  title: { en: "The masks of Shift-And", fr: "Les masques de Shift-And" },
  rules: [noBuiltInSearch],
  functions: {
    shiftAndMasks: defineFunction<[string]>({
      ...ofShortPattern,
      answer: plainMasks,
      examples: [{ args: ["annale"], returns: { a: 0b001001, n: 0b000110, l: 0b010000, e: 0b100000 } }],
    }),
  },
});
