// What the operators of a traced build call. Each gives what the operator would give on the unwrapped values.
import {
  characterAt,
  derive,
  first,
  firstCharacters,
  isTraced,
  lookedUp,
  raw,
  reading,
  second,
  secondCharacters,
  tagOf,
} from "./characters.ts";
import { countPair, noteTest } from "./comparisons.ts";
import { current, recordBits, recordRemainder, room } from "./events.ts";
import { chargeSearch } from "./meter.ts";
import { isArray, isView, setProperty, type Untyped } from "./originals.ts";
import { rememberElement, shadows, tracedElement } from "./typed-arrays.ts";

export const keys = { free: false };

/** A long string used as a key is read from end to end: a lookup could otherwise hide a comparison of windows. */
export function key(value: Untyped): Untyped {
  if (typeof value === "object") return lookedUp(value);
  if (typeof value === "string" && value.length > 1 && !keys.free) chargeSearch(value.length);
  return value;
}

function get(object: Untyped, property: Untyped): Untyped {
  let name = property;
  if (typeof property !== "number") name = key(property);
  else if (object === first) {
    // Most reads are of a character of the text or the pattern that has been read before.
    const known = firstCharacters[property];
    if (known) {
      if (room > 0) reading.index = property;
      return known;
    }
  } else if (object === second) {
    const known = secondCharacters[property];
    if (known) return known;
  }
  const value = object[name];
  if (isArray(object)) return value;
  if (typeof object === "string") return typeof value === "string" ? characterAt(object, +name) : value;
  if (typeof value === "number") return shadows.any ? tracedElement(object, name, value) : value;
  return typeof value === "string" && isTraced(object) ? object : value;
}

function set(object: Untyped, property: Untyped, value: Untyped, strict: boolean): Untyped {
  const name = typeof property === "number" ? property : key(property);
  if (strict || object === null || object === undefined) object[name] = value;
  else if (typeof object === "object" || typeof object === "function") setProperty(object, name, value);
  if ((shadows.any || typeof value === "object") && isView(object)) rememberElement(object, name, value);
  return value;
}

function comparing(operate: (a: Untyped, b: Untyped) => Untyped): (a: Untyped, b: Untyped, site: number) => Untyped {
  return (a, b, site) => {
    // A number is no character, and a plain one is not known to be a code.
    if (typeof a === "number") return operate(a, typeof b === "number" ? b : raw(b));
    if (room > 0) current.site = site;
    const left = tagOf(a);
    const right = left && tagOf(b);
    if (right) {
      countPair(left, right, 0, left.value === right.value);
      return operate(left.value, right.value);
    }
    noteTest(a, b);
    return operate(raw(a), raw(b));
  };
}

/** `a - b` and `a ^ b` compare two codes; with a plain number on the right, they renumber one. */
function subtracting(operate: (a: Untyped, b: Untyped) => Untyped): (a: Untyped, b: Untyped, site: number) => Untyped {
  return (a, b, site) => {
    const result = operate(a, b);
    const tag = typeof a === "object" ? tagOf(a) : undefined;
    if (!tag || typeof tag.value !== "number") return result;
    if (!isTraced(b)) return typeof b === "number" && b % 1 === 0 ? derive(tag, result) : result;
    current.site = site;
    noteTest(a, b);
    return result;
  };
}

/** `code | 0`, `code & 0xff` and `code % 256` leave the character as it is. */
function narrowing(operate: (a: Untyped, b: Untyped) => Untyped): (a: Untyped, b: Untyped) => Untyped {
  return (a, b) => {
    const result = operate(a, b);
    return typeof a === "object" && typeof b === "number" && raw(a) === result ? a : result;
  };
}

/** By operator, under the names that the instrumenter writes. */
export const operators = {
  raw,
  key,
  get,
  set,
  bits: recordBits,
  reduced: recordRemainder,
  /** An object is always truthy, so a code of 0 is unwrapped before a test. */
  test: (value: Untyped): Untyped => (typeof value === "object" && raw(value) === 0 ? 0 : value),
  at(site: number, value: Untyped): Untyped {
    current.site = site;
    return value;
  },
  same: comparing((a, b) => a === b),
  // biome-ignore lint/suspicious/noDoubleEquals: this is the student's `==`.
  loose: comparing((a, b) => a == b),
  less: comparing((a, b) => a < b),
  atMost: comparing((a, b) => a <= b),
  greater: comparing((a, b) => a > b),
  atLeast: comparing((a, b) => a >= b),
  minus: subtracting((a, b) => a - b),
  xor: subtracting((a, b) => a ^ b),
  and: narrowing((a, b) => a & b),
  or: narrowing((a, b) => a | b),
  remainder: narrowing((a, b) => a % b),
  unsigned: narrowing((a, b) => a >>> b),
  plus(a: Untyped, b: number): Untyped {
    const tag = tagOf(a);
    return typeof tag?.value === "number" ? derive(tag, tag.value + b) : a + b;
  },
};
