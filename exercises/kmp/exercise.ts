import { defineExercise } from "motif-grader";
import { allMatch, failsAtEnd, failsAtStart } from "../../common/families.ts";
import { noBuiltInSearch } from "../../common/rules.ts";
import { search } from "../../common/search.ts";

export default defineExercise({
  title: { en: "Knuth-Morris-Pratt search", fr: "Recherche de Knuth-Morris-Pratt" },
  buildsOn: ["naive-search", "failure-function"],
  rules: [noBuiltInSearch],
  functions: {
    kmp: search({ cost: { comparisons: true, families: [allMatch(48), failsAtEnd(48), failsAtStart(48)] } }),
  },
});
