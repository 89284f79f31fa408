// Built-ins of a traced context: they hand out traced characters, count the comparisons that they make, and unwrap.
import {
  characterAt,
  codeOf,
  derive,
  first,
  firstCharacters,
  firstCodes,
  isTraced,
  knownCharacter,
  locate,
  noteSlice,
  raw,
  reading,
  second,
  secondCharacters,
  secondCodes,
  tagOf,
} from "./characters.ts";
import { spreading } from "./charges.ts";
import { countPair, countRun, noteTest, origin, shifted } from "./comparisons.ts";
import { chargeSearch } from "./meter.ts";
import { key, operators } from "./operators.ts";
import {
  type Around,
  apply,
  callOn,
  findInString,
  type Method,
  max,
  min,
  replace,
  typedArrayPrototype,
  type Untyped,
  uncurry,
  wrap,
} from "./originals.ts";
import { clampedStart, elementAt, traceTypedArrays } from "./typed-arrays.ts";

const strings = String.prototype;

function isText(value: Untyped): boolean {
  return typeof raw(value) === "string";
}

/** An index as `startsWith` and `substring` read it: no counting from the end. */
function boundedIndex(index: Untyped, length: number): number {
  return clampedStart(max(+index || 0, 0), length);
}

function traceEach(characters: Untyped[] | undefined, text: string): Untyped[] | undefined {
  for (let i = 0; characters && i < characters.length; i++)
    characters[i] = knownCharacter(text, i) ?? characterAt(text, i);
  return characters;
}

function traceReads(): void {
  replace(strings, "charAt at charCodeAt codePointAt", (original, name) => {
    const read = uncurry(original);
    const givesCode = name === "charCodeAt" || name === "codePointAt";
    return function (this: Untyped, at: Untyped): Untyped {
      const known =
        this === first
          ? givesCode
            ? firstCodes
            : firstCharacters
          : this === second && (givesCode ? secondCodes : secondCharacters);
      if (known && typeof at === "number" && known[at]) {
        if (this === first) reading.index = at;
        return known[at];
      }
      const tag = tagOf(this);
      // `c.charCodeAt(0)` is often the whole of an inner loop.
      if (tag && givesCode && at === 0) return codeOf(tag);
      const text = tag ? tag.value : this;
      const value = read(text, at);
      if (!(givesCode ? value >= 0 : value) || typeof text !== "string") return value;
      if (tag) return derive(tag, value);
      const index = typeof at === "number" && at >= 0 ? at | 0 : clampedStart(at, text.length);
      return characterAt(text, index, givesCode ? value : undefined);
    };
  });
  function* iterate(text: string, characters: Iterable<string>): Generator<Untyped> {
    let index = 0;
    for (const character of characters) {
      yield character.length === 1 ? characterAt(text, index) : character;
      index += character.length;
    }
  }
  wrap(strings, [Symbol.iterator], (original, self, args) =>
    isTraced(self) ? [self].values() : iterate(`${self}`, apply(original, self, args)),
  );
  const untraced = spreading.characters;
  spreading.characters = (text: string): Untyped[] | undefined => traceEach(untraced(text), text);
  replace(strings, "slice substring substr", (original, name) => {
    const cut = uncurry(original);
    return function (this: Untyped, from: Untyped, to: Untyped): Untyped {
      const part = cut(this, from, to);
      if (typeof this !== "string" || part === "") return part;
      const { length } = this;
      const start =
        name === "substring"
          ? min(boundedIndex(from, length), boundedIndex(to === undefined ? length : to, length))
          : clampedStart(from, length);
      if (part.length === 1) return characterAt(this, start);
      noteSlice(this, start, part);
      return part;
    };
  });
  wrap(String, "fromCharCode fromCodePoint", (original, self, args) => {
    const text = apply(original, self, args);
    const tag = tagOf(args[0]);
    return text.length === 1 && tag ? derive(tag, text) : text;
  });
}

/** One character looked for in `text`, from one index to another, both included. */
function countScan(text: string, needle: Untyped, from: number, to: number, step: number): void {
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
    if (name === "split" && args[0] === "" && isTraced(self) && result.length === 1) return [self];
    if (typeof self !== "string" || !isText(args[0])) return result;
    if (args[0].length === 1) {
      const found = name === "split" || name === "replaceAll" || name === "matchAll" ? -1 : findInString(self, args[0]);
      countScan(self, args[0], 0, found < 0 ? self.length - 1 : found, 1);
    } else if (name === "split" && args[0] === "") {
      traceEach(result, self);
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

function keyFirst(original: Method): Method {
  const call = uncurry(original);
  return function (this: Untyped, name: Untyped, value: Untyped): Untyped {
    return call(this, key(name), value);
  };
}

const keySecond: Around = (original, self, args) => {
  args[1] = key(args[1]);
  return apply(original, self, args);
};

function unwrapArguments(): void {
  replace(Map.prototype, "get set has delete getOrInsert getOrInsertComputed", keyFirst);
  replace(Set.prototype, "add has delete", keyFirst);
  replace(Object.prototype, "hasOwnProperty propertyIsEnumerable", keyFirst);
  replace(Number, "isInteger isSafeInteger isFinite isNaN", keyFirst);
  wrap(Object, "hasOwn getOwnPropertyDescriptor", keySecond);
  wrap(Reflect, "has get", keySecond);
  wrap(Object, "is", (original, self, args) => {
    noteTest(args[0], args[1]);
    return apply(original, self, [raw(args[0]), raw(args[1])]);
  });
  wrap(Array.prototype, "filter some every find findIndex findLast findLastIndex", (original, self, args) => {
    const callback = args[0];
    if (typeof callback !== "function") return apply(original, self, args);
    const unwraps = callback === Boolean;
    const test = (item: Untyped, index: number, array: Untyped): Untyped =>
      operators.test(callOn(callback, args[1], unwraps ? raw(item) : item, index, array));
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
