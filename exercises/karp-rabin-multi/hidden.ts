import { defineHidden, fc } from "motif-grader";
import { manyInput } from "../_shared/hidden/many-patterns.ts";
import { varyMany } from "../_shared/hidden/vary.ts";
import { largePrime, primes } from "../_shared/moduli.ts";
import { awkwardCharacters } from "../_shared/strings.ts";

const modulus = fc.oneof(fc.constantFrom(...primes), fc.constant(largePrime));
const random = (
  [
    ["ab", 3],
    ["abc", 5],
    [awkwardCharacters, 2],
    ["abÿ", 12],
  ] as const
).map(([alphabet, m]) => ({
  from: fc.tuple(manyInput(alphabet, m, m), modulus).map(([args, prime]) => [...args, prime]),
  count: 8,
}));
const long = "þzÿé".repeat(40);

export default defineHidden({
  functions: {
    karpRabinMulti: {
      random,
      vary: (drawn, text, patterns, prime) => [...varyMany(drawn, text, patterns), prime],
      secret: [[`ab${long}`, [long.slice(0, 140)], largePrime]],
    },
  },
});
