import { defineExercise, type RunProperty } from "motif-grader";
import { allMatch, brokenRuns, failsAtEnd, failsAtStart, withRoomForHelpers } from "../_shared/families.ts";
import { probesWithOccurrences } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { likeKmp } from "../_shared/runs/morris-pratt.ts";
import { search } from "../_shared/search.ts";
import type { SearchArgs } from "../_shared/search-cases.ts";

// Passing over one border at a time makes 1.5n comparisons here, and the plain table 2n.
const runs = { ...brokenRuns(32), tolerance: { comparisons: 1.25 } };

// The strong table ends in 0 whatever the first letter is, so that one may be tried again.
const skipsDoomedBorders: RunProperty<SearchArgs> = {
  id: "skips-doomed-borders",
  check({ comparisons }, _text, pattern) {
    for (const [index, { window, offset }] of comparisons.slice(1).entries()) {
      const failed = comparisons[index];
      const sameCharacter = failed.window + failed.offset === window + offset && !failed.equal;
      if (!sameCharacter || offset === 0 || offset >= failed.offset || pattern[offset] !== pattern[failed.offset])
        continue;
      return {
        en: `Position ${window + offset} of the text fails against index ${failed.offset} of the pattern. Your code then tries index ${offset}, which holds the same letter.`,
        fr: `La position ${window + offset} du texte échoue contre l’indice ${failed.offset} du motif. Votre code essaie ensuite l’indice ${offset}, qui porte la même lettre.`,
      };
    }
    return undefined;
  },
};

export default defineExercise({
  title: { en: "KMP with the strong table", fr: "KMP avec la table forte" },
  buildsOn: ["strong-failure-function", "kmp"],
  rules: [noBuiltInSearch],
  functions: {
    kmpStrong: search({
      probes: probesWithOccurrences,
      run: { properties: [...likeKmp, skipsDoomedBorders] },
      cost: {
        comparisons: true,
        families: [runs, allMatch(64), failsAtEnd(64), failsAtStart(64)].map(withRoomForHelpers),
      },
    }),
  },
});
