import { defineHidden, fc } from "motif-grader";
import { polynomialHash, powerMod } from "../../reference/rolling-hash/solution.ts";
import { stringOver } from "../_shared/hidden/random.ts";
import { largePrime } from "../_shared/moduli.ts";
import { awkwardCharacters, characters } from "../_shared/strings.ts";

/** The arguments that roll from all of `s` but its last character to all of it but its first. */
function roll(s: string, base: number, modulus: number): unknown[] {
  const power = powerMod(base, s.length - 2, modulus);
  return [polynomialHash(s.slice(0, -1), base, modulus), s[0], s.at(-1), power, base, modulus];
}

const base = fc.integer({ min: 2, max: 256 });
const modulus = fc.oneof(fc.integer({ min: 2, max: 1000 }), fc.integer({ min: 2 ** 30, max: largePrime }));
const word = stringOver(characters(), 2, 20);

export default defineHidden({
  functions: {
    polynomialHash: { random: [{ from: fc.tuple(word, base, modulus), count: 20 }] },
    powerMod: { random: [{ from: fc.tuple(base, fc.nat(2000), modulus), count: 20 }] },
    rollHash: {
      cases: ["ab", "abc", "\0a\0", "ÿÿÿÿÿÿÿÿÿa", "abracadabra", awkwardCharacters].flatMap((s) =>
        [2, 13, 101, 1_000_000_007, largePrime].flatMap((prime) => [roll(s, 256, prime), roll(s, 31, prime)]),
      ),
      random: [{ from: fc.tuple(word, base, modulus).map((args) => roll(...args)), count: 20 }],
    },
  },
});
