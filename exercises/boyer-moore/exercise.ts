import { defineExercise } from "motif-grader";
import { failsInMiddle, skippingSearch } from "../_shared/boyer-moore.ts";
import { failsAtEnd, failsAtStart, repeating } from "../_shared/families.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

// The last letter matches, and the good suffix allows 2 where the bad character allows 32.
const badCharacterWins = {
  ...repeating(
    {
      en: "the text acac…; the pattern is 30 b’s, then ada",
      fr: "le texte acac… ; le motif est formé de 30 b suivis de ada",
    },
    "ac",
    `${"b".repeat(30)}ada`,
  ),
  tolerance: { comparisons: 4 },
};

export default defineExercise({
  title: { en: "Boyer-Moore search", fr: "Recherche de Boyer-Moore" },
  buildsOn: ["boyer-moore-simple", "good-suffix-table"],
  rules: [noBuiltInSearch],
  functions: { boyerMoore: skippingSearch([failsAtStart(32), failsAtEnd(32), failsInMiddle(33), badCharacterWins]) },
});
