import { defineExercise, defineFunction, type Family } from "motif-grader";
import { allMatch, failsAtEnd, withRoomForHelpers } from "../_shared/families.ts";
import {
  arePatterns,
  asList,
  hundredPatterns,
  type ManyArgs,
  matches,
  matchSlips,
  sameLengthCases,
} from "../_shared/many-patterns.ts";
import { collisions, largePrime, overflowCases, primes, withLargePrime } from "../_shared/moduli.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { allStrings, noise } from "../_shared/strings.ts";

type Args = [text: string, patterns: string[], modulus: number];

// Once a hash is known to be that of some pattern, it must also lead to that pattern.
const alwaysOneMatch: Family<ManyArgs> = withRoomForHelpers<ManyArgs>({
  label: {
    en: "a hundred patterns, one of which occurs in every window",
    fr: "cent motifs, dont un apparaît dans chaque fenêtre",
  },
  sizes: [20, 60],
  input: (n) => [noise("abcdefghij", n), allStrings("abcdefghij", 2, 2)],
});

// The costliest style keys its table by a hash's digits, so these leave less room than usual.
const families = [
  hundredPatterns,
  alwaysOneMatch,
  asList(failsAtEnd(128)),
  { ...asList(allMatch(8)), copyAllowance: 96 },
].map((family) => ({
  ...withLargePrime(family),
  tolerance: { comparisons: 2.25, steps: 2 },
}));

export default defineExercise({
  title: { en: "Karp-Rabin for many patterns", fr: "Karp-Rabin pour plusieurs motifs" },
  buildsOn: ["karp-rabin"],
  rules: [noBuiltInSearch],
  functions: {
    karpRabinMulti: defineFunction<Args>({
      params: ["text", "patterns", "modulus"],
      answer: matches,
      examples: [
        {
          args: ["abdab", ["ab", "da"], 3],
          returns: [
            [0, 0],
            [1, 2],
            [0, 3],
          ],
        },
      ],
      cases: [
        ...sameLengthCases.flatMap(([text, patterns]) =>
          (text.length > 99 ? [largePrime] : [2, 13, largePrime]).map((prime): Args => [text, patterns, prime]),
        ),
        ...overflowCases,
        ...collisions.flatMap(([one, other]): Args[] => [
          [one, [other], largePrime],
          [one + other, [one, other], largePrime],
        ]),
      ],
      accepts: (_text, patterns, modulus) =>
        arePatterns(patterns) &&
        patterns.every(({ length }) => length === patterns[0].length) &&
        primes.includes(modulus),
      slips: matchSlips,
      // Under a small modulus, the windows that are compared show which hash is used.
      probes: [3, 4, 5, 8].flatMap((m) =>
        [3, 7, 13, largePrime].map((prime, i): Args => {
          const text = noise("abc", 12 + 4 * m, m + i);
          return [
            text,
            [...new Set([text.slice(-m), ...[1, 2, 3, 4, 5].slice(i).map((salt) => noise("abc", m, 20 + salt))])],
            prime,
          ];
        }),
      ),
      run: { sameWindows: true },
      cost: { comparisons: true, families },
      race: (text, pattern) => [text, [pattern], largePrime],
    }),
  },
});
