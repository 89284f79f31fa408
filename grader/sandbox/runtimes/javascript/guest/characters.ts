// In a traced run, a character read from a string is a `Traced`: an object that acts as the character or its code and
// remembers where it came from. It travels through variables, arrays and calls like any value, so a comparison is
// recognised by its operands and not by how it is written. The instrumenter unwraps it where an object would differ.
import { following, followSlice, followStrings, locateMade, somewhereInText } from "./made-strings.ts";
import { apply, codeAt, create, isArray, mapGet, mapSet, Native, type Untyped } from "./originals.ts";
import type { Place } from "./place.ts";

/** What a traced value stands for, and where it was read. */
export interface Tag extends Place {
  value: Untyped;
  /** A character's code, once it has been asked for. */
  code?: Traced;
}

/** A private field keeps the wrapper out of `for…in`, and makes the test for one a quick brand check. */
export class Traced {
  readonly #tag: Tag;

  constructor(value: Untyped, source: number, index: number) {
    this.#tag = { value, source, index, code: undefined };
  }

  static tag(value: Untyped): Tag | undefined {
    return typeof value === "object" && value !== null && #tag in value ? value.#tag : undefined;
  }

  static raw(value: Untyped): Untyped {
    return typeof value === "object" && value !== null && #tag in value ? value.#tag.value : value;
  }

  static fill(spare: Traced, value: Untyped, source: number, index: number): Traced {
    const tag = spare.#tag;
    tag.value = value;
    tag.source = source;
    tag.index = index;
    return spare;
  }

  valueOf(): Untyped {
    reading.onUse?.(this.#tag, false);
    return this.#tag.value;
  }
}

export const { raw, tag: tagOf } = Traced;
const { fill } = Traced;

export function isTraced(value: Untyped): value is Traced {
  return tagOf(value) !== undefined;
}

export class Character extends Traced {}
export class Code extends Traced {}

/** Making a wrapper costs more than all else that a read does. These are made once, before the snapshot. */
const spareCount = 512;
const spares = { characters: [] as Traced[], codes: [] as Traced[] };
let charactersLeft = 0;
let codesLeft = 0;

export function makeSpareWrappers(): void {
  for (; charactersLeft < spareCount; charactersLeft++, codesLeft++) {
    spares.characters[charactersLeft] = new Character("", 0, 0);
    spares.codes[codesLeft] = new Code(0, 0, 0);
  }
}

function wrapperFor(value: string | number, source: number, index: number): Traced {
  if (typeof value === "string")
    return charactersLeft > 0
      ? fill(spares.characters[--charactersLeft], value, source, index)
      : new Character(value, source, index);
  return codesLeft > 0 ? fill(spares.codes[--codesLeft], value, source, index) : new Code(value, source, index);
}

/** Lends a wrapper the methods of its primitive. Call it once those are in their final form. */
export function finishWrappers(): void {
  for (const [wrapper, primitive] of [
    [Character.prototype, String.prototype],
    [Code.prototype, Number.prototype],
  ] as Untyped[][]) {
    Object.setPrototypeOf(wrapper, primitive);
    const onRaw = (name: string): PropertyDescriptor => {
      const method = primitive[name];
      return {
        value(this: Traced, ...args: Untyped[]): Untyped {
          return apply(method, raw(this), args);
        },
      };
    };
    const unwrap = { value: Traced.prototype.valueOf };
    Object.defineProperties(wrapper, {
      constructor: { value: primitive.constructor },
      valueOf: unwrap,
      toJSON: unwrap,
      [Symbol.toPrimitive]: unwrap,
      toString: onRaw("toString"),
    });
    if (primitive === Number.prototype) {
      for (const name of ["toFixed", "toPrecision", "toExponential", "toLocaleString"]) {
        Object.defineProperty(wrapper, name, onRaw(name));
      }
    }
  }
  Object.defineProperties(Character.prototype, { length: { value: 1 }, 0: { get: Traced.prototype.valueOf } });
}

const elsewhere: Place = { source: -1, index: 0 };
const starts: Place[] = [];
export let first: string | undefined;
export let second: string | undefined;
let places: Map<string, Place> = new Native.Map();
let literals: Untyped = create(null);
let longestLiteral = 0;
/** The characters and codes already read from the first two strings: most reads then allocate nothing. */
export let firstCharacters: Traced[] = [];
export let secondCharacters: Traced[] = [];
export let firstCodes: Traced[] = [];
export let secondCodes: Traced[] = [];
const longestKept = 4096;
let recentSlice: { text: string; place: Place } | undefined;
let olderSlice: typeof recentSlice;

export const reading: {
  /** The last index read in the first string argument. */
  index: number;
  /** Told of each character that serves as a key, or is unwrapped for arithmetic or to build a string. */
  onUse?(tag: Tag, asKey: boolean): void;
} = { index: -1 };

/** Unwraps a key. Code that has copied the text into an array shows by its lookups how far it has read. */
export function lookedUp(value: Untyped): Untyped {
  const tag = tagOf(value);
  if (!tag) return value;
  if (tag.source === 0) reading.index = tag.index;
  reading.onUse?.(tag, true);
  return tag.value;
}

export function adoptLiterals(texts: string[]): void {
  literals = create(null);
  for (const text of texts) {
    literals[text] = true;
    if (text.length > longestLiteral) longestLiteral = text.length;
  }
}

export function adoptInputs(args: Untyped[], keepsEvents: boolean): void {
  places = new Native.Map();
  first = second = recentSlice = olderSlice = undefined;
  reading.index = -1;
  firstCharacters = [];
  secondCharacters = [];
  firstCodes = [];
  secondCodes = [];
  let source = 0;
  const adopt = (value: Untyped): void => {
    if (isArray(value)) for (let i = 0; i < value.length; i++) adopt(value[i]);
    if (typeof value !== "string") return;
    if (source === 0) first = value;
    if (source === 1) second = value;
    starts[source] = { source, index: 0 };
    mapSet(places, value, starts[source++]);
  };
  adopt(args);
  followStrings(keepsEvents ? first : undefined, second);
}

/** Where a string comes from; `undefined` for one written in the program, whose characters are only constants. */
export function locate(text: string): Place | undefined {
  if (text === first) return starts[0];
  if (text === second) return starts[1];
  const made = following.on && !mapGet(places, text) && locateMade(text);
  if (made) return made;
  if (text === recentSlice?.text) return recentSlice.place;
  if (text === olderSlice?.text) return olderSlice.place;
  const place = text.length < 1024 ? mapGet(places, text) : undefined;
  return place ?? (text.length <= longestLiteral && literals[text] ? undefined : elsewhere);
}

/** Strings are told apart by content, so a window that equals the pattern is first taken for the pattern. */
export function locateSlice(text: string): Place | undefined {
  return text === recentSlice?.text ? recentSlice.place : undefined;
}

/** The place of a window just cut from the text, if it equals the second argument and so is taken for it. */
export function locateSecondAsWindow(): Place | undefined {
  return second !== undefined && recentSlice?.place.source === 0 ? locateSlice(second) : undefined;
}

export function noteSlice(whole: string, start: number, text: string): void {
  const place = locate(whole);
  if (!place || place === elsewhere) return;
  olderSlice = recentSlice;
  recentSlice = {
    text,
    place: place === somewhereInText ? place : { source: place.source, index: place.index + start },
  };
  if (following.on) followSlice(text, recentSlice.place);
}

/** `value[index]`, if it is a character of the first two strings that has been read before. */
export function knownCharacter(value: Untyped, index: number): Traced | undefined {
  if (value !== first) return value === second ? secondCharacters[index] : undefined;
  const known = firstCharacters[index];
  if (known) reading.index = index;
  return known;
}

/** `index` must lie inside `text`. With `code`, gives that code instead of the character. */
export function characterAt(text: string, index: number, code?: number): Untyped {
  const source = text === first ? 0 : text === second ? 1 : -1;
  if (source >= 0 && index < longestKept) {
    if (source === 0) reading.index = index;
    if (code === undefined) {
      const characters = source === 0 ? firstCharacters : secondCharacters;
      characters[index] ??= wrapperFor(text[index], source, index);
      return characters[index];
    }
    const codes = source === 0 ? firstCodes : secondCodes;
    codes[index] ??= wrapperFor(code, source, index);
    return codes[index];
  }
  const place = locate(text);
  if (!place) return code ?? text[index];
  const at = place.index + index;
  if (place.source === 0) reading.index = at;
  return wrapperFor(code ?? text[index], place.source, at);
}

export function codeOf(character: Tag): Traced {
  character.code ??= derive(character, codeAt(character.value, 0));
  return character.code;
}

/** A new value that still stands for the same character. */
export function derive({ source, index }: Tag, value: string | number): Traced {
  return wrapperFor(value, source, index);
}
