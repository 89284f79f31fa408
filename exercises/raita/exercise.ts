import { defineExercise } from "motif-grader";
import { failsInMiddle, skippingSearch } from "../_shared/boyer-moore.ts";
import { failsAtEnd, failsAtStart, repeating } from "../_shared/families.ts";
import { nearMisses } from "../_shared/near-misses.ts";
import { probesWithLongShifts } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { probeOrder } from "./probe-order.ts";

// The shift comes from the table after every window, whichever probe failed.
const lastLetterOnly = {
  ...repeating(
    {
      en: "a text of b’s; the pattern is 31 a’s then a b",
      fr: "un texte de b ; le motif est formé de 31 a suivis d’un b",
    },
    "b",
    `${"a".repeat(31)}b`,
  ),
  tolerance: { comparisons: 4 },
};

export default defineExercise({
  title: { en: "Raita’s search", fr: "Recherche de Raita" },
  buildsOn: ["horspool"],
  rules: [noBuiltInSearch],
  functions: {
    raita: skippingSearch(
      [
        failsAtStart(32),
        { ...failsAtEnd(32), tolerance: { comparisons: 3 } },

        failsInMiddle(33),
        lastLetterOnly,
      ],
      { cases: nearMisses, probes: probesWithLongShifts, properties: probeOrder },
    ),
  },
});
