import { defineExercise, defineFunction } from "motif-grader";
import { allMatch, failsAtEnd, repeating } from "../_shared/families.ts";
import { collisions, largePrime, overflowCases, primes, withLargePrime } from "../_shared/moduli.ts";
import { positions } from "../_shared/positions.ts";
import { searchProbes } from "../_shared/probes.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { searchSlips, simplifySearch } from "../_shared/search.ts";
import { searchCases, searchExamples } from "../_shared/search-cases.ts";
import { noise } from "../_shared/strings.ts";

type Args = [text: string, pattern: string, modulus: number];

// A hash that ignores the order of the characters collides in every window here.
const anagrams = repeating(
  {
    en: "the text abab…; the pattern is 8 a’s then 8 b’s",
    fr: "le texte abab… ; le motif est formé de 8 a suivis de 8 b",
  },
  "ab",
  "a".repeat(8) + "b".repeat(8),
);

// A branch that hashes the whole window again may never be taken on a text of one letter.
const varied = repeating(
  { en: "a random text; the pattern has 256 letters", fr: "un texte aléatoire ; le motif a 256 lettres" },
  noise("abcdefgh", 400),
  noise("abcdefgh", 256, 2),
);

// Modular arithmetic through small functions takes thirty steps a roll. Only long patterns have to tell that from m.
const families = [
  { ...failsAtEnd(128), copyAllowance: 48 },
  { ...allMatch(8), tolerance: { comparisons: 2.25 }, copyAllowance: 96 },
  { ...anagrams, copyAllowance: 96 },
  { ...varied, copyAllowance: 48 },
];

export default defineExercise({
  title: { en: "Karp-Rabin search", fr: "Recherche de Karp-Rabin" },
  buildsOn: ["naive-search", "rolling-hash"],
  rules: [noBuiltInSearch],
  functions: {
    karpRabin: defineFunction<Args>({
      params: ["text", "pattern", "modulus"],
      answer: positions,
      examples: searchExamples.map(({ args, returns }) => ({ args: [...args, 101], returns })),
      cases: [
        ...searchCases.map(
          ([text, pattern], i): Args => [
            text,
            pattern,
            pattern.length > 7 && i % 2 ? largePrime : primes[i % primes.length],
          ],
        ),
        ...overflowCases.flatMap(([text, patterns, modulus]) =>
          patterns.map((pattern): Args => [text, pattern, modulus]),
        ),
        ...collisions.map(([text, pattern]): Args => [text, pattern, largePrime]),
        ...["ab", "ba", "abc", "bbcd"].map((text): Args => [text, "dbcd".slice(0, text.length), 2]),
        ...[8, 9, 47, 129].map(
          (m): Args => [`abc${"ÿþý".repeat(m).slice(0, m + 3)}`, "ÿþý".repeat(m).slice(0, m), largePrime],
        ),
      ],
      accepts: (_text, pattern, modulus) => pattern !== "" && primes.includes(modulus),
      simplify: (text, pattern, modulus) => simplifySearch(text, pattern).map((args) => [...args, modulus]),
      slips: searchSlips,
      cost: {
        comparisons: true,
        families: families.map(withLargePrime),
      },
      // Under a small modulus, the windows that are compared show which hash is used.
      probes: searchProbes.map(([text, pattern], i): Args => [text, pattern, primes[i % primes.length]]),
      run: { sameWindows: true },
      replay: "windows",
      race: (text, pattern) => [text, pattern, largePrime],
    }),
  },
});
