import { defineExercise, defineFunction, type Family } from "motif-grader";
import { failsAtEnd, withRoomForHelpers } from "../_shared/families.ts";
import {
  arePatterns,
  asList,
  hundredPatterns,
  type ManyArgs,
  matches,
  matchSlips,
  nestedCases,
  sameLengthCases,
} from "../_shared/many-patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

// Looking each window up in a set of patterns costs one lookup for each length.
const manyLengths: Family<ManyArgs> = {
  label: { en: "a text of a’s and patterns of 48 lengths", fr: "un texte de a et des motifs de 48 longueurs" },
  sizes: [50, 114],
  input: (n) => ["a".repeat(n), Array.from({ length: 48 }, (_, run) => `${"a".repeat(run)}b`)],
};

// A match at each character, at the far end of a long chain of failure links.
const shortInsideLong: Family<ManyArgs> = withRoomForHelpers<ManyArgs>({
  label: {
    en: "a text of a’s; the patterns are a, and 95 a’s then a b",
    fr: "un texte de a ; les motifs sont a, et 95 a suivis d’un b",
  },
  sizes: [100, 132],
  input: (n) => ["a".repeat(n), ["a", `${"a".repeat(95)}b`]],
});

export default defineExercise({
  title: { en: "Aho-Corasick search", fr: "Recherche d’Aho-Corasick" },
  buildsOn: ["kmp", "aho-corasick-links"],
  rules: [noBuiltInSearch],
  // A state may be the prefix itself, as in the exercise before.
  freeKeys: true,
  functions: {
    ahoCorasick: defineFunction<ManyArgs>({
      params: ["text", "patterns"],
      answer: matches,
      examples: [
        {
          args: ["ushers", ["he", "she", "hers"]],
          returns: [
            [1, 1],
            [0, 2],
            [2, 2],
          ],
        },
      ],
      cases: [...sameLengthCases, ...nestedCases],
      accepts: (_text, patterns) => arePatterns(patterns),
      slips: matchSlips,
      cost: { families: [hundredPatterns, asList(failsAtEnd(64)), manyLengths, shortInsideLong] },
      race: (text, pattern) => [text, [pattern]],
    }),
  },
});
