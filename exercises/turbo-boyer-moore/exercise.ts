import { defineExercise } from "motif-grader";
import { periodic, skippingSearch } from "../_shared/boyer-moore.ts";
import { allMatch, failsAtEnd, failsAtStart, repeating } from "../_shared/families.ts";
import { probesWithOccurrences } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { remembersAnOccurrence } from "../_shared/runs/windows.ts";
import type { SearchArgs } from "../_shared/search-cases.ts";

// The reference makes n comparisons on each of these, and the contract allows 2n.
const linear = [allMatch(32), periodic, failsAtStart(32), failsAtEnd(32)].map((family) => ({
  ...family,
  tolerance: { comparisons: 2.25 },
}));

// Without a memory after a mismatch, Boyer-Moore makes nearly 3n comparisons here, even with Galil's rule.
const run = "a".repeat(15);
const nearMatches = {
  ...repeating(
    {
      en: "runs of 16 a’s between b’s; the pattern is 15 a’s, a b, then 15 a’s",
      fr: "des suites de 16 a séparées par des b ; le motif est formé de 15 a, d’un b, puis de 15 a",
    },
    `${run}ab`,
    `${run}b${run}`,
  ),
  sizes: [51, 119, 221],
  tolerance: { comparisons: 1.2 },
};

/** Turbo shifts after some characters have matched, after an occurrence, and against a longer bad-character shift. */
const rareTurboShifts: SearchArgs[] = [
  ["aabbaaabaabaa", "baabaa"],
  ["cbabbabab", "abab"],
  ["babaababa", "baba"],
  ["baaabaaaabaaabaaa", "baaabaaa"],
  ["acabcacabcabca", "bcabca"],
];

export default defineExercise({
  title: { en: "Turbo Boyer-Moore", fr: "Turbo Boyer-Moore" },
  buildsOn: ["boyer-moore-galil"],
  rules: [noBuiltInSearch],
  functions: {
    turboBoyerMoore: skippingSearch([...linear, nearMatches], {
      probes: [...probesWithOccurrences, ...rareTurboShifts],
      properties: [remembersAnOccurrence],
    }),
  },
});
