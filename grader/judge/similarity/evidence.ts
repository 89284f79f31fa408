// What the traits that two answers share are worth.
import { kinds } from "./traits.ts";

/** Bits for each kind of trait, in the order of `kinds`. */
export type Bits = ArrayLike<number>;

const code = kinds.indexOf("code");

/**
 * Students with the same habits share many statements, and differ in many others. A copy holds nearly all of its
 * source. So a statement that is missing cancels two that are shared.
 */
const costOfMissing = 2;

/** How much of the smaller answer's code the other holds, from 0 to 1. Added code cannot lower it. */
export function containment(shared: Bits, left: Bits, right: Bits, kind: number = code): number {
  return shared[kind] > 0 ? shared[kind] / Math.min(left[kind], right[kind]) : 0;
}

export function evidence(shared: Bits, left: Bits, right: Bits, identical: boolean): number {
  const missing = Math.min(left[code], right[code]) - shared[code];
  let bits = Math.max(0, shared[code] - costOfMissing * missing);
  // The layout and the spelling of each statement then agree too.
  if (identical) bits *= 2;
  for (let kind = 0; kind < kinds.length; kind++) {
    // Copies change these freely, so a difference cancels nothing. But a few among many meet by chance.
    if (kind !== code) bits += shared[kind] * containment(shared, left, right, kind);
  }
  return bits;
}
