// While events are kept, follows the strings that are made from the text and the pattern: slices, mirror images, and
// strings that hold one whole, such as `pattern + "#" + text`. They are told apart by content, so a doubt gives no place.

import { findInString, mapGet, mapSet, Native, sliceString } from "./originals.ts";
import type { Place } from "./place.ts";

/** A slice of the text whose content was also cut from another place. */
export const somewhereInText: Place = { source: -2, index: 0 };
/** A separator or some padding, in a joined string. */
export const filler: Place = { source: -1, index: 0 };

/** Where the text and the pattern start in a joined string; −1 for one that is not there. */
interface Joined {
  textAt: number;
  patternAt: number;
  /** It is one of them, back to front. */
  mirrored?: boolean;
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
export const following = { on: false, epoch: 0, textWasCut: false };

export function followStrings(first: string | undefined, second: string | undefined): void {
  following.on = Boolean(first && second) && first !== second;
  following.textWasCut = false;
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

function isOfPattern({ source }: Place): boolean {
  return source === 1 || (source <= firstJoined && joined[firstJoined - source].textAt < 0);
}

export function followSlice(slice: string, place: Place): void {
  const { epoch } = following;
  const known = mapGet(made, slice);
  const withinPattern = isOfPattern(place) && known && isOfPattern(known.place);
  mapSet(made, slice, { place: clashes(known, place) && !withinPattern ? somewhereInText : place, epoch });
  if (isOfPattern(place)) {
    const earlier = mapGet(patternSlices, slice);
    const several = earlier && (earlier.several || earlier.place.index !== place.index);
    mapSet(patternSlices, slice, { place, epoch, several });
  } else {
    following.textWasCut = true;
    mapSet(textSlices, slice, { place: clashes(mapGet(textSlices, slice), place) ? somewhereInText : place, epoch });
  }
}

/** The places of a slice just cut from the text, and of the slice of the pattern that it is compared with. */
export function locatePair(ofText: string, ofPattern: string): [Place, Place] | undefined {
  const inText = mapGet(textSlices, ofText);
  const inPattern = mapGet(patternSlices, ofPattern);
  if (inText?.epoch !== following.epoch || !inPattern) return undefined;
  return [inPattern.several && inPattern.epoch !== following.epoch ? somewhereInText : inText.place, inPattern.place];
}

function mirrors(whole: string, original: string): boolean {
  if (whole.length !== original.length) return false;
  for (let i = 0; i < whole.length; i++) if (whole[i] !== original[original.length - 1 - i]) return false;
  return true;
}

function partsOf(whole: string): Joined | undefined {
  if (mirrors(whole, text)) return { textAt: 0, patternAt: -1, mirrored: true };
  if (mirrors(whole, pattern)) return { textAt: -1, patternAt: 0, mirrored: true };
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
  const { textAt, patternAt, mirrored } = joined[firstJoined - source];
  if (mirrored)
    return textAt < 0
      ? { source: 1, index: pattern.length - 1 - index }
      : { source: 0, index: text.length - 1 - index };
  if (textAt >= 0 && index >= textAt && index < textAt + text.length) return { source: 0, index: index - textAt };
  const inPattern = patternAt >= 0 && index >= patternAt && index < patternAt + pattern.length;
  return inPattern ? { source: 1, index: index - patternAt } : filler;
}

/** A palindrome is its own mirror image. Beside the mirrored text, it is taken for that image. */
export function inArgumentsBeside(place: Place, other: Place): Place {
  const mirrored = place.source === 1 && other.source <= firstJoined && joined[firstJoined - other.source].mirrored;
  if (mirrored && mirrors(pattern, pattern)) return { source: 1, index: pattern.length - 1 - place.index };
  return inArguments(place.source, place.index);
}
