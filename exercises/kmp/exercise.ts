import { defineExercise } from "motif-grader";
import { allMatch, failsAtEnd, failsAtStart, withRoomForHelpers } from "../_shared/families.ts";
import { probesWithOccurrences } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { likeKmp } from "../_shared/runs/morris-pratt.ts";
import { search } from "../_shared/search.ts";

// KMP makes n comparisons on these two families, and the contract allows 2n.
const upToTwice = { tolerance: { comparisons: 2.25 } };

export default defineExercise({
  title: { en: "Knuth-Morris-Pratt search", fr: "Recherche de Knuth-Morris-Pratt" },
  buildsOn: ["naive-search", "failure-function"],
  rules: [noBuiltInSearch],
  functions: {
    kmp: search({
      probes: probesWithOccurrences,
      run: { properties: likeKmp },
      cost: {
        comparisons: true,
        families: [{ ...allMatch(64), ...upToTwice }, failsAtEnd(64), { ...failsAtStart(64), ...upToTwice }].map(
          withRoomForHelpers,
        ),
      },
    }),
  },
});
