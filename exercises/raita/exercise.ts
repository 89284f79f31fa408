import { defineExercise } from "motif-grader";
import { failsInMiddle, skippingSearch } from "../../common/boyer-moore.ts";
import { failsAtEnd, failsAtStart } from "../../common/families.ts";
import { nearMisses } from "../../common/near-misses.ts";
import { noBuiltInSearch } from "../../common/rules.ts";

export default defineExercise({
  title: { en: "Raita’s search", fr: "Recherche de Raita" },
  buildsOn: ["horspool"],
  rules: [noBuiltInSearch],
  functions: {
    raita: skippingSearch(
      [failsAtStart(32), { ...failsAtEnd(32), tolerance: { comparisons: 3 } }, failsInMiddle(32), failsInMiddle(33)],
      nearMisses,
    ),
  },
});
