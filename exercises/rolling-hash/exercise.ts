import { defineExercise, defineFunction } from "motif-grader";
import { largePrime } from "../_shared/moduli.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { awkwardCharacters, noise } from "../_shared/strings.ts";

const settings = [
  [2, 2],
  [10, 7],
  [256, 101],
  [3, 1000],
  [256, 256],
  [131, 1_000_000_007],
  [256, largePrime],
] as const;
const fits = (base: number, modulus: number): boolean => base >= 2 && base <= 256 && modulus >= 2;
const withEach = <Value>(values: Value[]): [Value, number, number][] =>
  values.flatMap((value) => settings.map(([base, modulus]): [Value, number, number] => [value, base, modulus]));

export default defineExercise({
  title: { en: "Rolling hash", fr: "Empreinte glissante" },
  rules: [noBuiltInSearch],
  functions: {
    polynomialHash: defineFunction<[string, number, number]>({
      params: ["s", "base", "modulus"],
      examples: [
        { args: ["annale", 256, largePrime], returns: 1851928385 },
        { args: ["abc", 10, 101], returns: 73 },
      ],
      cases: [
        ...withEach(["", "a", "ab", "abc", "abracadabra", awkwardCharacters]),
        [noise("abÿ", 260), 256, largePrime],
      ],
      accepts: (_s, base, modulus) => fits(base, modulus),
    }),
    powerMod: defineFunction<[number, number, number]>({
      params: ["base", "exponent", "modulus"],
      examples: [{ args: [10, 2, 101], returns: 100 }],
      cases: withEach([0, 1, 2, 5, 13, 64, 300, 1001]).map(([exponent, base, modulus]) => [base, exponent, modulus]),
      heavy: [
        [255, largePrime, 2_147_483_629],
        [7, 2 ** 30, largePrime],
      ],
      accepts: (base, exponent, modulus) => fits(base, modulus) && exponent >= 0,
      cost: {
        families: [
          {
            label: { en: "exponents of more and more bits", fr: "des exposants de plus en plus de bits" },
            sizes: [8, 16, 24],
            input: (bits) => [131, 2 ** bits - 1, largePrime],
          },
        ],
      },
    }),
    rollHash: defineFunction<[number, string, string, number, number, number]>({
      params: ["hash", "outgoing", "incoming", "power", "base", "modulus"],
      examples: [{ args: [73, "a", "d", 100, 10, 101], returns: 83 }],
    }),
  },
});
