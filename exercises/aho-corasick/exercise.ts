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
import { likeAnAutomaton } from "../_shared/runs/one-pass.ts";
import { noise } from "../_shared/strings.ts";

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
      probes: [3, 5, 9, 30].flatMap((m): ManyArgs[] => {
        const text = noise("abc", 30 + m, m);
        const patterns = [
          text.slice(4, 4 + m),
          text.slice(5, 3 + m),
          `${text.slice(20, 20 + m)}d`,
          `d${text.slice(9, 11)}`,
        ];
        return [1, 2, 4].map((count) => [text + text, patterns.slice(0, count)]);
      }),
      run: { properties: likeAnAutomaton },
      cost: { families: [hundredPatterns, asList(failsAtEnd(64)), manyLengths, shortInsideLong] },
      race: (text, pattern) => [text, [pattern]],
    }),
  },
});
