// Decides what is a comparison of characters, counts it, and keeps the events of a replay.
import { locate, locateSlice, type Place, raw, reading, tagOf, windowLikeSecond } from "./characters.ts";
import { chargeSearch, turns } from "./meter.ts";
import { min, sliceString, type Untyped } from "./originals.ts";

let count = 0;
let events = "";
let eventsLeft = 0;
let sawElsewhere = false;
/** The line of the expression being evaluated, for comparisons made inside a built-in. */
export const current = { site: 0 };
// The last comparison, in variables because QuickJS reads those faster than fields.
let lastLeftSource = -2;
let lastLeftIndex = 0;
let lastRightSource = -2;
let lastRightIndex = 0;
let lastTurn = -1;

export function startComparisons(maxEvents: number): void {
  count = 0;
  events = "";
  eventsLeft = maxEvents;
  sawElsewhere = false;
  lastLeftSource = lastRightSource = -2;
}

export function comparisonFields(): string {
  return `,"comparisons":${count}${events && `,"events":[${events}]`}`;
}

function record(fields: string): void {
  eventsLeft--;
  events += `${events && ","}{"site":${current.site},${fields}}`;
}

export function recordBits(value: Untyped, site: number, assigned: boolean): Untyped {
  const bits = raw(value);
  if (eventsLeft > 0 && reading.index >= 0 && (typeof bits === "number" || typeof bits === "bigint")) {
    current.site = site;
    record(`"kind":"bits","index":${reading.index},"value":"${bits}","assigned":${assigned}`);
  }
  return value;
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
  if (eventsLeft > 0) recordComparison(equal);
}

/** Comparisons within the second argument prepare a search: there can be very many, and they are not replayed. */
function recordComparison(equal: boolean): void {
  const rightSource = lastRightSource;
  const rightIndex = lastRightIndex;
  let leftSource = lastLeftSource;
  let leftIndex = lastLeftIndex;
  if (leftSource === 1 && rightSource === 1) {
    const window = leftIndex === rightIndex ? windowLikeSecond() : undefined;
    if (!window) return;
    leftSource = window.source;
    leftIndex += window.index;
  } else if (leftSource !== 0 && rightSource !== 0) {
    // One event is enough to tell of comparisons that have no place in the text.
    if (sawElsewhere) return;
    sawElsewhere = true;
  }
  const sides = `"left":{"source":${leftSource},"index":${leftIndex}},"right":{"source":${rightSource},"index":${rightIndex}}`;
  record(`"kind":"comparison",${sides},"equal":${equal},"before":${count - 1}`);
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
    if (offset === 1 && eventsLeft <= 0) {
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
    const leftPlace = left ?? ((a === b && locateSlice(a)) || locate(a));
    countRun(leftValue, 0, rightValue, leftPlace, right ?? locate(b));
  }
}
