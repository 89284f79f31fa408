// Keeps what a traced call does with its strings, for replays and for judging its run.
import { locateSecondAsWindow, raw, reading, type Tag } from "./characters.ts";
import { filler, following, inArguments, inArgumentsBeside, somewhereInText } from "./made-strings.ts";
import type { Untyped } from "./originals.ts";
import type { Place } from "./place.ts";

/** The line of the expression being evaluated, for comparisons made inside a built-in. */
export const current = { site: 0 };
export const room = { events: 0 };

let events = "";
let searching = false;
/** Before the first comparison with the text, those without a place can be very many, and one tells of them. */
let toldOfUnplaced = false;
let lastUse = -1;

export function startEvents(maxEvents: number, withUses: boolean): void {
  events = "";
  room.events = maxEvents;
  searching = toldOfUnplaced = false;
  lastUse = -1;
  reading.onUse = withUses ? recordUse : undefined;
}

export function eventsField(): string {
  return events && `,"events":[${events}]`;
}

function record(fields: string): void {
  room.events--;
  events += `${events && ","}{${fields}}`;
}

function placeField({ source, index }: Place): string {
  return `{"source":${source < 0 ? -1 : source},"index":${index}}`;
}

export function recordBits(value: Untyped, site: number, assigned: boolean): Untyped {
  const bits = raw(value);
  if (room.events > 0 && reading.index >= 0 && (typeof bits === "number" || typeof bits === "bigint")) {
    current.site = site;
    record(`"kind":"bits","site":${site},"index":${reading.index},"value":"${bits}","assigned":${assigned}`);
  }
  return value;
}

/** A remainder may be a hash. Replays draw none. */
export function recordRemainder(value: Untyped, site: number): Untyped {
  return reading.onUse ? recordBits(value, site, false) : value;
}

/** The pattern's characters only matter once the text has been touched, and not its codes in arithmetic. */
function recordUse(tag: Tag, asKey: boolean): void {
  if (room.events <= 0) return;
  const place = inArguments(tag.source, tag.index);
  const ofPattern = place.source === 1 && (searching || lastUse >= 0) && (asKey || typeof tag.value === "string");
  if (place.source === 0 ? place.index === lastUse : !ofPattern) return;
  if (place.source === 0) lastUse = place.index;
  record(`"kind":"use","place":${placeField(place)}`);
}

/** Comparisons within the patterns prepare a search: there can be very many, and they are not kept. */
export function recordComparison(one: Place, other: Place, equal: boolean, before: number): void {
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
  } else if (!searching || !reading.onUse) {
    // Until the text is touched, they cannot be part of the search.
    const preparing = reading.onUse && reading.index < 0 && !following.textWasCut;
    if (toldOfUnplaced || preparing) return;
    toldOfUnplaced = true;
  }
  const sides = `"left":${placeField(left)},"right":${placeField(right)}`;
  record(`"kind":"comparison","site":${current.site},${sides},"equal":${equal},"before":${before}`);
}
