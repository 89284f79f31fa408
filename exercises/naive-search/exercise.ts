import { defineExercise } from "motif-grader";
import { allMatch, failsAtEnd, withRoomForHelpers } from "../_shared/families.ts";
import { probesWithOccurrences } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { keepsNoBitState } from "../_shared/runs/bit-states.ts";
import { triesEveryWindow } from "../_shared/runs/windows.ts";
import { search } from "../_shared/search.ts";

// "About n·m" leaves room for a window that is read twice.
const tolerance = { comparisons: 2.25 };

export default defineExercise({
  title: { en: "Naive search", fr: "Recherche naïve" },
  buildsOn: ["occur-check"],
  rules: [noBuiltInSearch],
  functions: {
    naiveSearch: search({
      probes: probesWithOccurrences,
      run: { sameWindows: true, properties: [triesEveryWindow, ...keepsNoBitState] },
      cost: {
        comparisons: true,
        families: [
          { ...allMatch(4), sizes: [64, 160, 384], tolerance },
          { ...failsAtEnd(128), sizes: [129, 137, 153], tolerance },
        ].map(withRoomForHelpers),
      },
    }),
  },
});
