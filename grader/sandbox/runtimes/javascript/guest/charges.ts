// Charges every built-in whose work grows with its input.
import { chargeBuilding, chargeCopy, chargeSearch, stopAtLimit, turns } from "./meter.ts";
import {
  type Around,
  apply,
  inherits,
  isArray,
  keys,
  type Method,
  replace,
  runRegExp,
  splicedCopy,
  splitString,
  typedArrayNames,
  typedArrayPrototype,
  type Untyped,
  uncurry,
  wrap,
  wrapConstructor,
} from "./originals.ts";

/** No array this long fits in memory; a sparse one would keep a built-in busy where nothing can stop it. */
const longestArray = 2 ** 25;

const bufferPrototype = ArrayBuffer.prototype;

function lengthOf(value: Untyped): number {
  const length = value?.length ?? value?.size;
  if (typeof length !== "number") return 0;
  if (length > longestArray && typeof value !== "string") stopAtLimit("memory");
  return length;
}

type Charge = (amount: number) => void;

function byReceiver(charge: Charge): Around {
  return (original, self, args) => {
    charge(lengthOf(self));
    return apply(original, self, args);
  };
}

function byResult(charge: Charge): Around {
  return (original, self, args) => {
    lengthOf(self);
    const result = apply(original, self, args);
    charge(lengthOf(result));
    return result;
  };
}

const byArgument: Around = (original, self, args) => {
  if (typeof args[0] === "string") chargeSearch(args[0].length);
  return apply(original, self, args);
};

/** A student's callback counts its own calls; what it did not count is charged here. */
const fullScan: Around = (original, self, args) => {
  const length = lengthOf(self);
  const before = turns();
  const result = apply(original, self, args);
  chargeBuilding(length - (turns() - before));
  return result;
};

const scanThatMayStop: Around = (original, self, args) => {
  const length = lengthOf(self);
  const before = turns();
  const result = apply(original, self, args);
  if (turns() === before) chargeSearch(length);
  return result;
};

const sort: Around = (original, self, args) => {
  const length = lengthOf(self);
  const before = turns();
  const result = apply(original, self, args);
  chargeSearch(length * (32 - clz32(length)) - (turns() - before));
  return result;
};
const { clz32 } = Math;

/** Charged for the distance scanned. */
function lookUp(original: Method, name: string): Method {
  const find = uncurry(original);
  const backward = name === "lastIndexOf";
  return function (this: Untyped, wanted: Untyped, start: Untyped): Untyped {
    const length = lengthOf(this);
    // An array's `lastIndexOf` reads an undefined start as 0.
    // biome-ignore lint/complexity/noArguments: a rest parameter would cost more than the search.
    const result = arguments.length < 2 ? find(this, wanted) : find(this, wanted, start);
    const from = typeof start === "number" && start >= 0 && start < length ? start : backward ? length - 1 : 0;
    const missing = typeof result !== "number" || result < 0;
    const to = missing ? (backward ? 0 : length - 1) : result;
    chargeSearch((backward ? from - to : to - from) + 1);
    return result;
  };
}

function chargeStrings(): void {
  const strings = String.prototype;
  replace(strings, "slice substring substr repeat padStart padEnd", (original) => {
    const cut = uncurry(original);
    return function (this: Untyped, first: Untyped, second: Untyped): string {
      const part = cut(this, first, second);
      chargeCopy(part.length);
      return part;
    };
  });
  wrap(strings, "trim trimStart trimEnd trimLeft trimRight", byResult(chargeCopy));
  wrap(strings, "toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase", byReceiver(chargeBuilding));
  wrap(strings, "normalize isWellFormed toWellFormed split replace replaceAll", byReceiver(chargeBuilding));
  wrap(strings, "match matchAll search", byReceiver(chargeSearch));
  replace(strings, "startsWith endsWith", (original) => {
    const test = uncurry(original);
    return function (this: Untyped, other: Untyped, position: Untyped): boolean {
      chargeCopy(lengthOf(other));
      return test(this, other, position);
    };
  });
  wrap(RegExp.prototype, "exec", (original, self, args) => {
    const from = self.lastIndex;
    const match = apply(original, self, args);
    chargeSearch(match ? match.index + match[0].length - from : lengthOf(args[0]) - from);
    return match;
  });
  wrap(globalThis, "parseInt parseFloat escape unescape", byArgument);
  wrap(globalThis, "encodeURI encodeURIComponent decodeURI decodeURIComponent", byArgument);
  wrap(Symbol, "for", byArgument);
  wrap(JSON, "parse", byArgument);
  wrap(JSON, "stringify", byResult(chargeBuilding));
}

function chargeArrays(prototype: Untyped): void {
  wrap(prototype, "slice concat toReversed toSpliced with", byResult(chargeCopy));
  wrap(prototype, "fill copyWithin reverse shift unshift splice", byReceiver(chargeCopy));
  wrap(prototype, "join toLocaleString", byReceiver(chargeBuilding));
  wrap(prototype, "flat", byResult(chargeBuilding));
  wrap(prototype, "forEach map filter reduce reduceRight flatMap", fullScan);
  wrap(prototype, "some every find findIndex findLast findLastIndex", scanThatMayStop);
  wrap(prototype, "sort toSorted", sort);
}

function chargeCollections(): void {
  const from: Around = (original, self, args) => {
    lengthOf(args[0]);
    const result = apply(original, self, args);
    chargeBuilding(result.length);
    return result;
  };
  wrap(Array, "from", from);
  wrap(typedArrayPrototype.constructor, "from", from);
  wrap(typedArrayPrototype, "set", (original, self, args) => {
    chargeCopy(lengthOf(args[0]));
    return apply(original, self, args);
  });
  for (const name of [...typedArrayNames, "Map", "Set"]) {
    wrapConstructor(name, (make, args) => {
      const made = make(args);
      // A view on a buffer, as `subarray` makes, is no dearer than a slice.
      const isCopy = typeof args[0] === "number" || inherits(bufferPrototype, args[0]);
      (isCopy ? chargeCopy : chargeBuilding)(lengthOf(args[0]) || lengthOf(made));
      return made;
    });
  }
  wrap(Map.prototype, "forEach", fullScan);
  wrap(Set.prototype, "forEach", fullScan);
  wrap(Set.prototype, "union intersection difference symmetricDifference", byReceiver(chargeSearch));
  wrap(Set.prototype, "isSubsetOf isSupersetOf isDisjointFrom", byReceiver(chargeSearch));
  wrap((globalThis as Untyped).Iterator.prototype, "toArray", byResult(chargeBuilding));
  wrap(Object, "keys values entries getOwnPropertyNames", byResult(chargeSearch));
  wrap(Reflect, "ownKeys", byResult(chargeSearch));
  wrap(Object, "assign", (original, self, args) => {
    for (let i = 1; i < args.length; i++) spreadObject(args[i]);
    return apply(original, self, args);
  });
  wrap(Object, "fromEntries getOwnPropertyDescriptors freeze seal groupBy", (original, self, args) =>
    spreadObject(apply(original, self, args)),
  );
}

const surrogate = /[\ud800-\udfff]/;

/** A string's characters, far sooner than its iterator gives them. Not where a character takes two units. */
export const spreading = {
  characters: (text: string): Untyped[] | undefined => (runRegExp(surrogate, text) ? undefined : splitString(text, "")),
};

/** `...value` in an array or a call. */
export function spread(value: Untyped): Untyped {
  if (isArray(value)) return copied(value);
  const items = (typeof value === "string" && spreading.characters(value)) || [...value];
  chargeBuilding(items.length);
  return items;
}

const arrayValues = Array.prototype.values;
const iterator: Untyped = Symbol.iterator;

/** `[...value]`, which QuickJS builds five times more slowly than it copies an array. */
export function spreadAlone(value: Untyped): Untyped[] {
  if (!isArray(value)) return spread(value);
  return value[iterator] === arrayValues ? splicedCopy(copied(value)) : [...copied(value)];
}

/** `[...value, item]`, from the copy of `value`. */
export function appended(array: Untyped[], item: Untyped): Untyped[] {
  array[array.length] = item;
  return array;
}

/** `...value` in an object. */
export function spreadObject(value: Untyped): Untyped {
  if (value !== null && value !== undefined) chargeBuilding(keys(value).length);
  return value;
}

/** An array that the language has just copied, or is about to. */
export function copied(array: Untyped): Untyped {
  chargeCopy(lengthOf(array));
  return array;
}

/** A traced context brings its own `indexOf` and kin, which charge for each comparison. */
export function installCharges(traced: boolean): void {
  chargeStrings();
  chargeArrays(Array.prototype);
  chargeArrays(typedArrayPrototype);
  chargeCollections();
  if (traced) return;
  for (const owner of [String.prototype, Array.prototype, typedArrayPrototype]) {
    replace(owner, "indexOf lastIndexOf includes", lookUp);
  }
}
