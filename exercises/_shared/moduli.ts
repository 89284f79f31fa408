// The moduli of the Karp-Rabin exercises.
import type { Family } from "motif-grader";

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
