// Answers that give each character a mask of bits.
import { type Answer, Flaw, show } from "motif-grader";
import { readCharacterTable } from "./character-table.ts";

type Masks = Map<string, number>;

/** `judged` keeps the bits of a mask that matter; a character that is absent has the mask `fallback`. */
function masks(fallback: bigint, judged: (mask: bigint, m: number) => bigint): Answer<[string], Masks> {
  const binary = (table: Masks, character: string, m: number): string => {
    const mask = table.get(character) ?? judged(fallback, m);
    return mask < 0 ? String(mask) : mask.toString(2).padStart(m, "0");
  };
  const keys = (actual: Masks, expected: Masks): string[] => [...new Set([...expected.keys(), ...actual.keys()])];
  return {
    read: (returned, pattern) =>
      readCharacterTable(returned, pattern, (value) => {
        if (typeof value !== "bigint" && !Number.isInteger(value)) {
          return new Flaw("not-a-mask", {
            en: `A mask is an integer, and ${show(value)} is not.`,
            fr: `Un masque est un entier, ce que n’est pas ${show(value)}.`,
          });
        }
        const mask = judged(BigInt(value as number), pattern.length);
        return mask === judged(fallback, pattern.length) ? undefined : Number(mask);
      }),
    check(actual, expected, pattern) {
      const character = keys(actual, expected).find((key) => actual.get(key) !== expected.get(key));
      if (character === undefined) return undefined;
      const [own, right] = [actual, expected].map((table) => binary(table, character, pattern.length));
      return new Flaw("mask", {
        en: `The mask of ${show(character)} is ${own} instead of ${right}, in binary with bit 0 on the right.`,
        fr: `Le masque de ${show(character)} vaut ${own} au lieu de ${right}, en binaire avec le bit 0 à droite.`,
      });
    },
    figure(actual, expected, pattern) {
      const header = keys(actual, expected).slice(0, 32);
      const row = (table: Masks): string[] => header.map((character) => binary(table, character, pattern.length));
      return { kind: "cells", header, expected: row(expected), actual: row(actual) };
    },
  };
}

export const plainMasks = masks(0n, (mask) => mask);
export const complementedMasks = masks(-1n, (mask, m) => BigInt.asUintN(m, mask));
