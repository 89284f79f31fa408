import { defineExercise } from "motif-grader";
import { bitParallelSearch } from "../_shared/bit-parallel.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

export default defineExercise({
  title: { en: "Shift-And search", fr: "Recherche Shift-And" },
  buildsOn: ["shift-and-masks"],
  rules: [noBuiltInSearch],
  functions: { shiftAnd: bitParallelSearch("shift-and") },
});
