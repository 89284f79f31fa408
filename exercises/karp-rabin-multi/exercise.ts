import { defineExercise, defineFunction } from "motif-grader";
import { allMatch, failsAtEnd } from "../../common/families.ts";
import {
  arePatterns,
  asList,
  hundredPatterns,
  matches,
  matchSlips,
  sameLengthCases,
} from "../../common/many-patterns.ts";
import { collisions, largePrime, primes, withLargePrime } from "../../common/moduli.ts";
import { noBuiltInSearch } from "../../common/rules.ts";

type Args = [text: string, patterns: string[], modulus: number];

// The costliest style keys its table by a hash's digits, so these leave less room than usual.
const families = [hundredPatterns, asList(failsAtEnd(128)), asList(allMatch(8))].map((family) => ({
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
      cost: { comparisons: true, families },
      race: (text, pattern) => [text, [pattern], largePrime],
    }),
  },
});
