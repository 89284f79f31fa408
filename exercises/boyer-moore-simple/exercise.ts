import { defineExercise } from "motif-grader";
import { skippingSearch } from "../_shared/boyer-moore.ts";
import { failsAtEnd, repeating } from "../_shared/families.ts";
import { probesWithLongShifts } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

// The mismatched character allows a long shift here, and the window's last one does not.
const mismatchInside = repeating(
  {
    en: "runs of 31 a’s, each cut short by a b; the pattern is 33 a’s",
    fr: "des suites de 31 a, chacune interrompue par un b ; le motif est formé de 33 a",
  },
  `${"a".repeat(31)}b`,
  "a".repeat(33),
);

export default defineExercise({
  title: { en: "Simplified Boyer-Moore", fr: "Boyer-Moore simplifié" },
  buildsOn: ["naive-search", "last-occurrence"],
  rules: [noBuiltInSearch],
  functions: { boyerMooreSimple: skippingSearch([mismatchInside, failsAtEnd(32)], { probes: probesWithLongShifts }) },
});
