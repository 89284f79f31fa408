// Keeps what a traced call does with its strings, for replays and for judging its run. sandbox/events.ts reads it.
import { EventCode } from "../../../events.ts";
import { locateSecondAsWindow, raw, reading, type Tag } from "./characters.ts";
import { filler, following, inArguments, inArgumentsBeside, somewhereInText } from "./made-strings.ts";
import { copyInto, Native, type Untyped } from "./originals.ts";
import type { Place } from "./place.ts";

const longestEvent = 8;

/** The line of the expression being evaluated, for comparisons made inside a built-in. */
export const current = { site: 0 };
/** The events of all the calls of a batch, for the host to read. */
export const eventLog: { buffer?: ArrayBuffer } = { buffer: undefined };
/** How many more events this call may keep. */
export let room = 0;

let integers: Int32Array;
let capacity = 0;
let start = 0;
let end = 0;
let wide = "";
let wideCount = 0;
let withUses = false;
let searching = false;
/** Before the first comparison with the text, those without a place can be very many, and one tells of them. */
let toldOfUnplaced = false;
let lastUse = -1;

export function clearEvents(): void {
  start = end = 0;
}

function makeRoom(maxEvents: number): void {
  if (end + maxEvents * longestEvent <= capacity) return;
  capacity = 2 * end + maxEvents * longestEvent;
  eventLog.buffer = new Native.ArrayBuffer(4 * capacity);
  const larger = new Native.Int32Array(eventLog.buffer);
  if (integers) copyInto(larger, integers);
  integers = larger;
}

export function startEvents(maxEvents: number, keepsUses: boolean): void {
  makeRoom(maxEvents);
  start = end;
  wide = "";
  wideCount = 0;
  room = maxEvents;
  withUses = keepsUses;
  searching = toldOfUnplaced = false;
  lastUse = -1;
  reading.onUse = withUses ? recordUse : undefined;
}

/** Where this call's events lie in the log. */
export function eventsField(): string {
  return end > start ? `,"logged":{"start":${start},"end":${end},"wide":[${wide}]}` : "";
}

export function recordBits(value: Untyped, site: number, assigned: boolean): Untyped {
  if (room <= 0 || reading.index < 0) return value;
  const bits = typeof value === "number" ? value : raw(value);
  const fits = typeof bits === "number" && (bits | 0) === bits;
  if (!fits) {
    if (typeof bits !== "number" && typeof bits !== "bigint") return value;
    wide += wideCount === 0 ? `"${bits}"` : `,"${bits}"`;
  }
  current.site = site;
  const log = integers;
  const at = end;
  log[at] = fits ? EventCode.bits : EventCode.wideBits;
  log[at + 1] = assigned ? 1 : 0;
  log[at + 2] = site;
  log[at + 3] = reading.index;
  log[at + 4] = fits ? bits : wideCount++;
  end = at + 5;
  room--;
  return value;
}

/** A remainder may be a hash. Replays draw none. */
export function recordRemainder(value: Untyped, site: number): Untyped {
  return withUses ? recordBits(value, site, false) : value;
}

/** The pattern's characters only matter once the text has been touched, and not its codes in arithmetic. */
function recordUse(tag: Tag, asKey: boolean): void {
  if (room <= 0) return;
  const place = tag.source >= 0 ? tag : inArguments(tag.source, tag.index);
  const source = place.source;
  if (source === 0) {
    if (place.index === lastUse) return;
    lastUse = place.index;
  } else if (source !== 1 || !(searching || lastUse >= 0) || !(asKey || typeof tag.value === "string")) return;
  const log = integers;
  const at = end;
  log[at] = EventCode.use;
  log[at + 1] = source;
  log[at + 2] = place.index;
  end = at + 3;
  room--;
}

/** Sources below 0 are all one to the host. */
function keepComparison(
  leftSource: number,
  leftIndex: number,
  rightSource: number,
  rightIndex: number,
  equal: boolean,
  before: number,
): void {
  const log = integers;
  const at = end;
  log[at] = EventCode.comparison;
  log[at + 1] = equal ? 1 : 0;
  log[at + 2] = current.site;
  log[at + 3] = leftSource < 0 ? -1 : leftSource;
  log[at + 4] = leftIndex;
  log[at + 5] = rightSource < 0 ? -1 : rightSource;
  log[at + 6] = rightIndex;
  log[at + 7] = before;
  end = at + longestEvent;
  room--;
}

function recordUnusual(one: Place, other: Place, equal: boolean, before: number): void {
  let left = inArgumentsBeside(one, other);
  let right = inArgumentsBeside(other, one);
  if (left === filler || right === filler) return;
  if (left.source > 0 && right.source > 0) {
    const window = left.source === 1 && right.source === 1 && left.index === right.index && locateSecondAsWindow();
    if (!window) return;
    left = { source: window.source, index: window.index + left.index };
  }
  // A slice in doubt is told as the text compared with an unknown string, which no window can hold.
  if (left.source === somewhereInText.source || right.source === somewhereInText.source) {
    left = { source: 0, index: 0 };
    right = filler;
  }
  if (left.source === 0 || right.source === 0) {
    searching = true;
  } else if (!searching || !withUses) {
    // Until the text is touched, they cannot be part of the search.
    const preparing = withUses && reading.index < 0 && !following.textWasCut;
    if (toldOfUnplaced || preparing) return;
    toldOfUnplaced = true;
  }
  keepComparison(left.source, left.index, right.source, right.index, equal, before);
}

/** Comparisons within the patterns prepare a search: there can be very many, and they are not kept. */
export function recordComparison(
  leftSource: number,
  leftIndex: number,
  rightSource: number,
  rightIndex: number,
  equal: boolean,
  before: number,
): void {
  following.epoch++;
  // Nearly all lie in the arguments themselves, and are settled without making an object.
  if (leftSource >= 0 && rightSource >= 0) {
    if (leftSource === 0 || rightSource === 0) {
      searching = true;
      keepComparison(leftSource, leftIndex, rightSource, rightIndex, equal, before);
      return;
    }
    if (leftIndex !== rightIndex) return;
  }
  recordUnusual({ source: leftSource, index: leftIndex }, { source: rightSource, index: rightIndex }, equal, before);
}
