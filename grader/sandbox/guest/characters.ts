// In a traced run, a character read from a string is a `Traced`: an object that acts as the character or its code and
// remembers where it came from. It travels through variables, arrays and calls like any value, so a comparison is
// recognised by its operands and not by how it is written. The instrumenter unwraps it where an object would differ.
import { apply, codeAt, create, isArray, type Loose, mapGet, mapSet, Native } from "./primordials.ts";

/** Where a string lies in one of the call's string arguments. `source` is −1 for any other string. */
export interface Place {
  source: number;
  index: number;
}

/** Private fields keep the wrapper out of `for…in`, and make the test for one a quick brand check. */
export class Traced {
  readonly #value: Loose;
  readonly #source: number;
  readonly #index: number;

  constructor(value: Loose, source: number, index: number) {
    this.#value = value;
    this.#source = source;
    this.#index = index;
  }

  static is(value: Loose): value is Traced {
    return typeof value === "object" && value !== null && #value in value;
  }

  static raw(value: Loose): Loose {
    return typeof value === "object" && value !== null && #value in value ? value.#value : value;
  }

  static place(traced: Traced): Place {
    return { source: traced.#source, index: traced.#index };
  }

  valueOf(): Loose {
    return this.#value;
  }
}

export const { raw, is: isTraced, place: placeOf } = Traced;

export class Character extends Traced {}
export class Code extends Traced {}

/** Lends a wrapper the methods of its primitive. Call it once those are in their final form. */
export function finishWrappers(): void {
  for (const [wrapper, primitive] of [
    [Character.prototype, String.prototype],
    [Code.prototype, Number.prototype],
  ] as Loose[][]) {
    Object.setPrototypeOf(wrapper, primitive);
    const onRaw = (name: string): PropertyDescriptor => {
      const method = primitive[name];
      return {
        value(this: Traced, ...args: Loose[]): Loose {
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
let first: string | undefined;
let second: string | undefined;
let places: Map<string, Place> = new Native.Map();
let literals: Loose = create(null);
let longestLiteral = 0;
let recentSlice: { text: string; place: Place } | undefined;
let olderSlice: typeof recentSlice;

/** The last index read in the first string argument. */
export const reading = { index: -1 };

export function adoptLiterals(texts: string[]): void {
  literals = create(null);
  for (const text of texts) {
    literals[text] = true;
    if (text.length > longestLiteral) longestLiteral = text.length;
  }
}

export function adoptInputs(args: Loose[]): void {
  places = new Native.Map();
  first = second = recentSlice = olderSlice = undefined;
  reading.index = -1;
  let source = 0;
  const adopt = (value: Loose): void => {
    if (isArray(value)) for (let i = 0; i < value.length; i++) adopt(value[i]);
    if (typeof value !== "string") return;
    if (source === 0) first = value;
    if (source === 1) second = value;
    starts[source] = { source, index: 0 };
    mapSet(places, value, starts[source++]);
  };
  adopt(args);
}

/** Where a string comes from; `undefined` for one written in the program, whose characters are only constants. */
export function locate(text: string): Place | undefined {
  if (text === first) return starts[0];
  if (text === second) return starts[1];
  if (text === recentSlice?.text) return recentSlice.place;
  if (text === olderSlice?.text) return olderSlice.place;
  const place = text.length < 1024 ? mapGet(places, text) : undefined;
  return place ?? (text.length <= longestLiteral && literals[text] ? undefined : elsewhere);
}

/** Strings are told apart by content, so a window that equals the pattern is first taken for the pattern. */
export function locateSlice(text: string): Place | undefined {
  return text === recentSlice?.text ? recentSlice.place : undefined;
}

export function noteSlice(whole: string, start: number, text: string): void {
  const place = locate(whole);
  if (!place || place.source < 0) return;
  olderSlice = recentSlice;
  recentSlice = { text, place: { source: place.source, index: place.index + start } };
}

function trace(kind: typeof Traced, value: Loose, text: string, index: number): Loose {
  const place = locate(text);
  if (!place) return value;
  if (place.source === 0) reading.index = place.index + index;
  return new kind(value, place.source, place.index + index);
}

/** `index` must lie inside `text`. */
export function characterAt(text: string, index: number): Loose {
  return trace(Character, text[index], text, index);
}

export function tracedCodeAt(text: string, index: number, code: number = codeAt(text, index)): Loose {
  return trace(Code, code, text, index);
}

/** A new value that still stands for the same character. */
export function derive(from: Traced, value: string | number): Traced {
  const { source, index } = placeOf(from);
  return new (typeof value === "string" ? Character : Code)(value, source, index);
}
