import { defineExercise, defineFunction } from "motif-grader";
import { bitParallelSearch, ofShortPattern } from "../_shared/bit-parallel.ts";
import { complementedMasks } from "../_shared/masks.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

export default defineExercise({
  title: { en: "Shift-Or search", fr: "Recherche Shift-Or" },
  buildsOn: ["shift-and"],
  rules: [noBuiltInSearch],
  functions: {
    shiftOrMasks: defineFunction<[string]>({
      ...ofShortPattern,
      answer: complementedMasks,
      examples: [{ args: ["annale"], returns: { a: 0b110110, n: 0b111001, l: 0b101111, e: 0b011111 } }],
    }),
    shiftOr: bitParallelSearch("shift-or"),
  },
});
