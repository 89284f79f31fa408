// While events are kept, follows the strings that are made from the text and the pattern: slices, and strings that hold
// one of them whole, such as `pattern + "#" + text`. Strings are told apart by content, so a doubt gives no place.
import type { Place } from "./characters.ts";
import { findInString, mapGet, mapSet, Native, sliceString } from "./originals.ts";

/** A slice of the text whose content was also cut from another place. */
export const somewhereInText: Place = { source: -2, index: 0 };
/** A separator or some padding, in a joined string. */
export const filler: Place = { source: -1, index: 0 };

/** Where the text and the pattern start in a joined string; −1 for one that is not there. */
interface Joined {
  textAt: number;
  patternAt: number;
}

interface Cut {
  place: Place;
  epoch: number;
}

/** Joined strings count down from this source. */
const firstJoined = -3;
/** Room for a character on each side of a pattern that counts from 1, or ends in a sentinel. */
const longestPadding = 2;

let text = "";
let pattern = "";
let joined: Joined[] = [];
let made: Map<string, Cut> = new Native.Map();
/** Apart from the others, since a slice of the text that matches hides one of the pattern. */
let patternSlices: Map<string, Cut & { several: boolean }> = new Native.Map();
let textSlices: Map<string, Cut> = new Native.Map();

/** `epoch` grows with each comparison: a slice cut in an earlier one has probably served. */
export const following = { on: false, epoch: 0 };

export function followStrings(first: string | undefined, second: string | undefined): void {
  following.on = Boolean(first && second) && first !== second;
  text = first ?? "";
  pattern = second ?? "";
  joined = [];
  made = new Native.Map();
  patternSlices = new Native.Map();
  textSlices = new Native.Map();
}

function clashes(known: Cut | undefined, place: Place): boolean {
  return known?.epoch === following.epoch && (known.place.source !== place.source || known.place.index !== place.index);
}

export function followSlice(slice: string, place: Place): void {
  const { epoch } = following;
  const known = mapGet(made, slice);
  const withinPattern = place.source === 1 && known?.place.source === 1;
  mapSet(made, slice, { place: clashes(known, place) && !withinPattern ? somewhereInText : place, epoch });
  if (place.source === 1) {
    const earlier = mapGet(patternSlices, slice);
    mapSet(patternSlices, slice, {
      place,
      epoch,
      several: earlier && (earlier.several || earlier.place.index !== place.index),
    });
  } else {
    mapSet(textSlices, slice, { place: clashes(mapGet(textSlices, slice), place) ? somewhereInText : place, epoch });
  }
}

/** For two equal strings: a slice just cut from the text, and the slice of the pattern that it matches. */
export function locateTwins(slice: string): [Place, Place] | undefined {
  const inText = mapGet(textSlices, slice);
  const inPattern = mapGet(patternSlices, slice);
  if (inText?.epoch !== following.epoch || !inPattern) return undefined;
  return inPattern.several && inPattern.epoch !== following.epoch ? undefined : [inText.place, inPattern.place];
}

function partsOf(whole: string): Joined | undefined {
  const textAtEnd = whole.length - text.length;
  const patternAt = findInString(whole, pattern);
  if (patternAt >= 0 && patternAt + pattern.length <= textAtEnd && sliceString(whole, textAtEnd) === text) {
    return { textAt: textAtEnd, patternAt };
  }
  const textAt = findInString(whole, text);
  if (textAt >= 0 && text.length >= pattern.length) return { textAt, patternAt: -1 };
  return patternAt >= 0 && whole.length <= pattern.length + longestPadding ? { textAt: -1, patternAt } : undefined;
}

export function locateMade(whole: string): Place | undefined {
  const known = mapGet(made, whole);
  const parts = known ? undefined : partsOf(whole);
  if (!parts) return known?.place;
  const place = { source: firstJoined - joined.length, index: 0 };
  joined[joined.length] = parts;
  mapSet(made, whole, { place, epoch: -1 });
  return place;
}

/** The place in the arguments of a character of a joined string. Any other place stays as it is. */
export function inArguments(source: number, index: number): Place {
  if (source > firstJoined) return { source, index };
  const { textAt, patternAt } = joined[firstJoined - source];
  if (textAt >= 0 && index >= textAt && index < textAt + text.length) return { source: 0, index: index - textAt };
  const inPattern = patternAt >= 0 && index >= patternAt && index < patternAt + pattern.length;
  return inPattern ? { source: 1, index: index - patternAt } : filler;
}
