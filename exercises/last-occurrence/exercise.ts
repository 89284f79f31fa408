import { defineExercise, defineFunction } from "motif-grader";
import { numberTable } from "../_shared/number-table.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

export default defineExercise({
  title: { en: "Last occurrences", fr: "Dernières occurrences" },
  rules: [noBuiltInSearch],
  functions: {
    lastOccurrence: defineFunction<[string]>({
      ...numberTable(() => -1),
      examples: [{ args: ["tpabxab"], returns: { t: 0, p: 1, x: 4, a: 5, b: 6 } }],
    }),
  },
});
