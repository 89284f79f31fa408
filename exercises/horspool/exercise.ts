import { defineExercise } from "motif-grader";
import { skippingSearch } from "../_shared/boyer-moore.ts";
import { brokenRuns } from "../_shared/families.ts";
import { probesWithLongShifts } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

// Naive search is quadratic here, so steps catch it even where its comparisons are not seen.
const runs = { ...brokenRuns(48), tolerance: { comparisons: 3 }, copyAllowance: 8 };

export default defineExercise({
  title: { en: "Horspool’s search", fr: "Recherche de Horspool" },
  buildsOn: ["naive-search", "bad-character-table"],
  rules: [noBuiltInSearch],
  functions: { horspool: skippingSearch([runs], { probes: probesWithLongShifts }) },
});
