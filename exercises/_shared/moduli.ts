// The moduli of the Karp-Rabin exercises.
import type { Family } from "motif-grader";
import { noise } from "./strings.ts";

export const largePrime: number = 2 ** 31 - 1;

/** From those that make every other window collide to one that almost never does. */
export const primes: number[] = [2, 3, 7, 13, 101, 257, largePrime];

function inBase256(value: bigint): string {
  return value === 0n ? "" : inBase256(value >> 8n) + String.fromCharCode(Number(value & 255n));
}

/** Two strings with one hash, for the large prime and for the moduli that people put in its place. */
export const collisions: [string, string][] = [
  2n ** 31n - 1n,
  10n ** 9n + 7n,
  10n ** 9n + 9n,
  998244353n,
  2n ** 32n,
  2n ** 61n - 1n,
].map((modulus) => {
  const base = 0x616161616161616161n;
  return [inBase256(base + modulus), inBase256(base)];
});

export function withLargePrime<Args extends unknown[]>(family: Family<Args>): Family<[...Args, number]> {
  return { ...family, input: (size) => [...family.input(size), largePrime] };
}

/**
 * With each modulus, patterns of each length at which some product first passes 31, 32 or 53 bits, in codes that are
 * low, high and mixed. Several windows come before each occurrence, so that the hash has rolled.
 */
export const overflowCases: [text: string, patterns: string[], modulus: number][] = primes.flatMap((modulus) =>
  (modulus === largePrime ? [2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 28, 33] : [4, 5, 9]).flatMap((m) =>
    (modulus === largePrime ? ["abc", "\x80éÿ", "\0aÿ"] : ["aéÿ"]).map((letters): [string, string[], number] => {
      const text = noise(letters, m + 12, m);
      return [text, [...new Set([12, 7, 3].map((start) => text.slice(start, start + m)))], modulus];
    }),
  ),
);
