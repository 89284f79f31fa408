import { defineExercise } from "motif-grader";
import { allMatch, brokenRuns, failsAtEnd, failsAtStart } from "../../common/families.ts";
import { noBuiltInSearch } from "../../common/rules.ts";
import { search } from "../../common/search.ts";

export default defineExercise({
  title: { en: "KMP with the strong table", fr: "KMP avec la table forte" },
  buildsOn: ["strong-failure-function", "kmp"],
  rules: [noBuiltInSearch],
  functions: {
    kmpStrong: search({
      cost: { comparisons: true, families: [brokenRuns(32), allMatch(48), failsAtEnd(48), failsAtStart(48)] },
    }),
  },
});
