import { defineExercise } from "motif-grader";
import { probesWithOccurrences } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { keepsNoBitState } from "../_shared/runs/bit-states.ts";
import { buildsTableOnce, stopsAtFirstMismatch, stopsPastTheMismatch } from "../_shared/runs/windows.ts";
import { search } from "../_shared/search.ts";
import { skipCases, skipFamilies } from "../_shared/skip-families.ts";

// Looking back for the character may take a few passes; shifting by 1 costs over twenty comparisons a character.
const families = skipFamilies.map((family) => ({ ...family, tolerance: { comparisons: 3.25 } }));

export default defineExercise({
  title: { en: "Skipping from the left", fr: "Recherche avec sauts" },
  buildsOn: ["naive-search"],
  rules: [noBuiltInSearch],
  functions: {
    skipSearch: search({
      cases: skipCases,
      probes: probesWithOccurrences,
      run: {
        sameWindows: true,
        properties: [stopsPastTheMismatch, stopsAtFirstMismatch, buildsTableOnce, ...keepsNoBitState],
      },
      cost: { comparisons: true, families },
    }),
  },
});
