import { defineExercise } from "motif-grader";
import { periodic, skippingSearch } from "../_shared/boyer-moore.ts";
import { allMatch, failsAtEnd, failsAtStart } from "../_shared/families.ts";
import { probesWithOccurrences } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { remembersAnOccurrence } from "../_shared/runs/windows.ts";

const linear = [allMatch(32), periodic, failsAtStart(32), failsAtEnd(32)].map((family) => ({
  ...family,
  tolerance: { comparisons: 3 },
}));

export default defineExercise({
  title: { en: "Boyer-Moore with Galil’s rule", fr: "Boyer-Moore et la règle de Galil" },
  buildsOn: ["boyer-moore"],
  rules: [noBuiltInSearch],
  functions: {
    boyerMooreGalil: skippingSearch(linear, { probes: probesWithOccurrences, properties: [remembersAnOccurrence] }),
  },
});
