// Decides what is a comparison of characters, and counts it.
import { locate, locateSlice, tagOf } from "./characters.ts";
import { recordComparison, room } from "./events.ts";
import { following, locatePair } from "./made-strings.ts";
import { chargeSearch, turns } from "./meter.ts";
import { min, sliceString, type Untyped } from "./originals.ts";
import type { Place } from "./place.ts";

let count = 0;
// The last comparison, in variables because QuickJS reads those faster than fields.
let lastLeftSource = -2;
let lastLeftIndex = 0;
let lastRightSource = -2;
let lastRightIndex = 0;
let lastTurn = -1;

export function startComparisons(): void {
  count = 0;
  lastLeftSource = lastRightSource = -2;
}

export function comparisonsField(): string {
  return `,"comparisons":${count}`;
}

/** Counts one comparison, unless it is the one just made. Outside the arguments, places are not sure across a step. */
export function countPair(left: Place, right: Place, offset: number, equal: boolean): void {
  const leftIndex = left.index + offset;
  const rightIndex = right.index + offset;
  const leftSource = left.source;
  const rightSource = right.source;
  const turn = leftSource < 0 || rightSource < 0 ? turns() : -1;
  if (
    turn === lastTurn &&
    ((leftIndex === lastLeftIndex &&
      rightIndex === lastRightIndex &&
      leftSource === lastLeftSource &&
      rightSource === lastRightSource) ||
      (leftIndex === lastRightIndex &&
        rightIndex === lastLeftIndex &&
        leftSource === lastRightSource &&
        rightSource === lastLeftSource))
  ) {
    return;
  }
  lastLeftSource = leftSource;
  lastLeftIndex = leftIndex;
  lastRightSource = rightSource;
  lastRightIndex = rightIndex;
  lastTurn = turn;
  count++;
  if (room > 0) recordComparison(leftSource, leftIndex, rightSource, rightIndex, equal, count - 1);
}

/** Where a character or a string comes from; `undefined` for a constant or anything else. */
export function origin(value: Untyped): Place | undefined {
  return typeof value === "string" ? locate(value) : tagOf(value);
}

export function shifted(place: Place | undefined, by: number): Place | undefined {
  return place && { source: place.source, index: place.index + by };
}

/** Compares `text` from `start` with `other`, up to the first mismatch, as a built-in does. */
export function countRun(text: string, start: number, other: string, left?: Place, right?: Place): void {
  const length = min(text.length - start, other.length);
  let agreeing = 0;
  if (length > 8 && sliceString(text, start, start + length) === sliceString(other, 0, length)) agreeing = length;
  while (agreeing < length && text[start + agreeing] === other[agreeing]) agreeing++;
  const compared = min(agreeing + 1, length);
  if (compared > 1) chargeSearch(compared);
  if (!left || !right) return;
  for (let offset = 0; offset < compared; offset++) {
    // Only the first pair can be a repeat, and only the last can be repeated: without a replay, the rest are a sum.
    if (offset === 1 && room <= 0) {
      count += compared - 2;
      offset = compared - 1;
    }
    countPair(left, right, offset, offset < agreeing);
  }
}

/** Counts what testing `a` against `b` costs. */
export function noteTest(a: Untyped, b: Untyped): void {
  const left = tagOf(a);
  const right = tagOf(b);
  const leftValue = left ? left.value : a;
  const rightValue = right ? right.value : b;
  if (left && right) {
    countPair(left, right, 0, leftValue === rightValue);
  } else if (typeof leftValue === "string" && typeof rightValue === "string") {
    // The order of the two places does not matter.
    const pair = following.on && !left && !right ? (locatePair(a, b) ?? locatePair(b, a)) : undefined;
    const leftPlace = left ?? pair?.[0] ?? ((a === b && locateSlice(a)) || locate(a));
    countRun(leftValue, 0, rightValue, leftPlace, right ?? pair?.[1] ?? locate(b));
  }
}
