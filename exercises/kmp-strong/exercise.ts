import { defineExercise } from "motif-grader";
import { allMatch, brokenRuns, failsAtEnd, failsAtStart, withRoomForHelpers } from "../_shared/families.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { search } from "../_shared/search.ts";

// Passing over one border at a time makes 1.5n comparisons here, and the plain table 2n.
const runs = { ...brokenRuns(32), tolerance: { comparisons: 1.25 } };

export default defineExercise({
  title: { en: "KMP with the strong table", fr: "KMP avec la table forte" },
  buildsOn: ["strong-failure-function", "kmp"],
  rules: [noBuiltInSearch],
  functions: {
    kmpStrong: search({
      cost: {
        comparisons: true,
        families: [runs, allMatch(64), failsAtEnd(64), failsAtStart(64)].map(withRoomForHelpers),
      },
    }),
  },
});
