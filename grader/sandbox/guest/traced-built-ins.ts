// Built-ins of a traced context: they hand out traced characters, count the comparisons that they make, and unwrap.
import { characterAt, derive, isTraced, locate, noteSlice, raw } from "./characters.ts";
import { countPair, countRun, noteTest, origin, shifted } from "./comparisons.ts";
import { chargeSearch } from "./meter.ts";
import { key, operators } from "./operators.ts";
import {
  type Around,
  apply,
  codeAt,
  findInString,
  type Loose,
  max,
  min,
  typedArrayPrototype,
  wrap,
} from "./primordials.ts";
import { clampedStart, elementAt, traceTypedArrays } from "./typed-arrays.ts";

const strings = String.prototype;

function isText(value: Loose): boolean {
  return typeof raw(value) === "string";
}

/** An index as `startsWith` and `substring` read it: no counting from the end. */
function boundedIndex(index: Loose, length: number): number {
  return clampedStart(max(+index || 0, 0), length);
}

function traceReads(): void {
  wrap(strings, "charAt at charCodeAt codePointAt", (original, self, args, name) => {
    const at = args[0];
    if (name === "charCodeAt" && typeof self === "string" && typeof at === "number" && self[at] !== undefined) {
      return characterAt(self, at, codeAt(self, at));
    }
    const value = apply(original, raw(self), args);
    const found = typeof value === "string" ? value !== "" : value >= 0;
    if (!found || !isText(self)) return value;
    if (isTraced(self)) return derive(self, value);
    const index = clampedStart(args[0], self.length);
    return characterAt(self, index, typeof value === "number" ? value : undefined);
  });
  function* iterate(text: string, characters: Iterable<string>): Generator<Loose> {
    let index = 0;
    for (const character of characters) {
      yield character.length === 1 ? characterAt(text, index) : character;
      index += character.length;
    }
  }
  wrap(strings, [Symbol.iterator], (original, self, args) =>
    isTraced(self) ? [self].values() : iterate(`${self}`, apply(original, self, args)),
  );
  wrap(strings, "slice substring substr", (original, self, args, name) => {
    const part = apply(original, self, args);
    if (typeof self !== "string" || part === "") return part;
    const { length } = self;
    const start =
      name === "substring"
        ? min(boundedIndex(args[0], length), boundedIndex(args[1] ?? length, length))
        : clampedStart(args[0], length);
    if (part.length === 1) return characterAt(self, start);
    noteSlice(self, start, part);
    return part;
  });
  wrap(String, "fromCharCode fromCodePoint", (original, self, args) => {
    const text = apply(original, self, args);
    return text.length === 1 && isTraced(args[0]) ? derive(args[0], text) : text;
  });
}

/** One character looked for in `text`, from one index to another, both included. */
function countScan(text: string, needle: Loose, from: number, to: number, step: number): void {
  const length = (to - from) * step + 1;
  chargeSearch(length);
  const [place, wanted] = [locate(text), origin(needle)];
  if (!place || !wanted || needle.length !== 1) return;
  for (let i = 0, index = from; i < length; i++, index += step) {
    countPair({ source: place.source, index: place.index + index }, wanted, 0, text[index] === raw(needle));
  }
}

function traceStringSearches(): void {
  wrap(strings, "indexOf includes lastIndexOf", (original, self, args, name) => {
    const result = apply(original, self, args);
    const text = `${self}`;
    const end = text.length - 1;
    const needle = isText(args[0]) ? args[0] : `${args[0]}`;
    if (isTraced(self)) {
      noteTest(self, needle);
    } else if (name === "lastIndexOf") {
      countScan(text, needle, min(boundedIndex(args[1] ?? end, text.length), end), max(result, 0), -1);
    } else {
      const found = findInString(text, needle, args[1]);
      countScan(text, needle, boundedIndex(args[1], text.length), found < 0 ? end : found, 1);
    }
    return result;
  });
  wrap(strings, "split replace replaceAll match matchAll search", (original, self, args, name) => {
    const result = apply(original, self, args);
    if (typeof self !== "string" || !isText(args[0])) return result;
    if (args[0].length === 1) {
      const found = name === "split" || name === "replaceAll" || name === "matchAll" ? -1 : findInString(self, args[0]);
      countScan(self, args[0], 0, found < 0 ? self.length - 1 : found, 1);
    } else if (name === "split" && args[0] === "") {
      for (let i = 0; i < result.length; i++) result[i] = characterAt(self, i);
    }
    return result;
  });
  wrap(strings, "startsWith endsWith", (original, self, args, name) => {
    const result = apply(original, self, args);
    const [text, other] = [`${self}`, `${args[0]}`];
    const bound = boundedIndex(args[1] ?? (name === "endsWith" ? text.length : 0), text.length);
    const start = name === "endsWith" ? bound - other.length : bound;
    if (start >= 0 && start + other.length <= text.length) {
      countRun(
        text,
        start,
        other,
        shifted(origin(isText(self) ? self : text), start),
        origin(isText(args[0]) ? args[0] : other),
      );
    }
    return result;
  });
  wrap(strings, "localeCompare", (original, self, args) => {
    noteTest(self, args[0]);
    return apply(original, self, args);
  });
}

const searchArray: Around = (_original, self, args, name) => {
  const { length } = self;
  const backward = name === "lastIndexOf";
  const wanted = args[0];
  const findsNaN = name === "includes" && isNotANumber(wanted);
  let index = clampedStart(args[1], length);
  if (backward) index = args.length < 2 ? length - 1 : +args[1] < -length ? -1 : min(index, length - 1);
  for (; index >= 0 && index < length; index += backward ? -1 : 1) {
    chargeSearch(1);
    const item = typeof self === "string" ? characterAt(self, index) : elementAt(self, index);
    if (item === undefined && name !== "includes" && !(index in self)) continue;
    noteTest(item, wanted);
    if (raw(item) === raw(wanted) || (findsNaN && isNotANumber(item))) return name === "includes" || index;
  }
  return name === "includes" ? false : -1;
};
const isNotANumber = Number.isNaN;

function unwrapArguments(): void {
  const keyAt =
    (position: number): Around =>
    (original, self, args) => {
      args[position] = key(args[position]);
      return apply(original, self, args);
    };
  wrap(Map.prototype, "get set has delete getOrInsert getOrInsertComputed", keyAt(0));
  wrap(Set.prototype, "add has delete", keyAt(0));
  wrap(Object.prototype, "hasOwnProperty propertyIsEnumerable", keyAt(0));
  wrap(Object, "hasOwn getOwnPropertyDescriptor", keyAt(1));
  wrap(Reflect, "has get", keyAt(1));
  wrap(Number, "isInteger isSafeInteger isFinite isNaN", keyAt(0));
  wrap(Object, "is", (original, self, args) => {
    noteTest(args[0], args[1]);
    return apply(original, self, [raw(args[0]), raw(args[1])]);
  });
  wrap(Array.prototype, "filter some every find findIndex findLast findLastIndex", (original, self, args) => {
    const callback = args[0];
    if (typeof callback !== "function") return apply(original, self, args);
    const test = (item: Loose, index: number, array: Loose): Loose =>
      operators.test(apply(callback, args[1], [callback === Boolean ? raw(item) : item, index, array]));
    return apply(original, self, [test]);
  });
}

export function installTracing(): void {
  traceReads();
  traceStringSearches();
  wrap(Array.prototype, "indexOf lastIndexOf includes", searchArray);
  wrap(typedArrayPrototype, "indexOf lastIndexOf includes", searchArray);
  unwrapArguments();
  traceTypedArrays();
}
