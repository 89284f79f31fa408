// Inputs that tell a search that skips from the left from naive search.
import type { Family } from "motif-grader";
import { absentLetter, brokenRuns, repeating } from "./families.ts";
import type { SearchArgs } from "./search-cases.ts";

const run = "a".repeat(47);

export const skipFamilies: Family<SearchArgs>[] = [
  brokenRuns(64),
  { ...absentLetter("a".repeat(32)), sizes: [64, 128, 256] },
  // The b that fails is in the pattern, but only further right, where it cannot help.
  repeating(
    {
      en: "runs of 47 a’s, each cut short by a b; the pattern is 48 a’s then a b",
      fr: "des suites de 47 a, chacune interrompue par un b ; le motif est formé de 48 a suivis d’un b",
    },
    `${run}b`,
    `${run}ab`,
  ),
];

/** A shift that is too long, or that passes 256, must lose an occurrence. */
export const skipCases: SearchArgs[] = [
  ["aabaabaac", "aabaac"],
  ["abcabcabd", "abcabd"],
  ["abcbabcd", "abcd"],
  ["ababbabac", "abac"],
  [`b${"a".repeat(256)}b${"a".repeat(256)}c`, `b${"a".repeat(256)}c`],
  [`${"a".repeat(255)}c${"a".repeat(257)}`, "a".repeat(257)],
];
