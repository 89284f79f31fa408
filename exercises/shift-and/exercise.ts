import { defineExercise } from "motif-grader";
import { bitParallelSearch } from "../../common/bit-parallel.ts";
import { noBuiltInSearch } from "../../common/rules.ts";

export default defineExercise({
  title: { en: "Shift-And search", fr: "Recherche Shift-And" },
  buildsOn: ["shift-and-masks"],
  rules: [noBuiltInSearch],
  functions: { shiftAnd: bitParallelSearch },
});
