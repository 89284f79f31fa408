// Writes a student's value as wire JSON (base/values/wire.ts), by concatenation alone: no student code can take part,
// except the getters of the value itself, which run on the call's fuel.
import { raw } from "./characters.ts";
import { stopAtLimit } from "./meter.ts";
import {
  describeType,
  getOwnPropertyDescriptor,
  getOwnPropertyNames,
  getPrototypeOf,
  inherits,
  isArray,
  isView,
  keys,
  mapForEach,
  mapGet,
  mapSet,
  Native,
  setForEach,
  sliceString,
  stringify,
  type Untyped,
} from "./originals.ts";

const maxDepth = 1000;
const maxLength = 2 ** 21;
/** In all the lists of a value. Runs make them short to write, but the host has to hold each entry. */
const maxEntries = 2 ** 22;
const shortArray = 64;
/** Past this length an array is read by index alone, since listing its keys would take far longer. */
const longArray = 10_000;
const objectPrototype = Object.prototype;
const mapPrototype = Map.prototype;
const setPrototype = Set.prototype;

/** Characters that the value being written may still take. */
let room = 0;
let ids: Map<object, number> | undefined;
let nextId = 0;
let entries = 0;

/** The lists and objects written so far. The host needs far more memory for each than its text takes. */
export let containers = 0;

function stopOnOutput(): string {
  return stopAtLimit("output", "");
}

/** `tooLarge` gives what stands for a value that needs more than `limit` characters, or throws. */
export function encode(value: unknown, limit: number, tooLarge: () => string = stopOnOutput): string {
  // A getter may print, which encodes in the middle of encoding.
  const outerRoom = room;
  const outerIds = ids;
  const outerNextId = nextId;
  const outerEntries = entries;
  room = limit;
  ids = undefined;
  nextId = entries = 0;
  try {
    const text = write(value, 0);
    return room < 0 ? tooLarge() : text;
  } finally {
    room = outerRoom;
    ids = outerIds;
    nextId = outerNextId;
    entries = outerEntries;
  }
}

function spend(text: string): string {
  room -= text.length + 1;
  return text;
}

function write(traced: Untyped, depth: number): string {
  const value = typeof traced === "object" ? raw(traced) : traced;
  if (room < 0) return "0";
  switch (typeof value) {
    case "number":
      return spend(value - value === 0 ? `${value}` : `{"t":"number","v":"${value}"}`);
    case "string":
      return spend(stringify(value.length > room ? sliceString(value, 0, room) : value));
    case "boolean":
      return spend(`${value}`);
    case "undefined":
      return spend('{"t":"undefined"}');
    case "bigint":
      return spend(`{"t":"bigint","v":"${value}"}`);
    case "object":
      return value === null ? spend("null") : writeObject(value, depth + 1);
    default:
      return opaque(typeof value);
  }
}

function opaque(kind: string): string {
  return spend(`{"t":"opaque","v":${stringify(sliceString(kind, 0, 40))}}`);
}

/** Most answers are made of short lists of numbers and words, which need no id. */
function writeShortList(array: Untyped): string | undefined {
  const { length } = array;
  if (length > shortArray || keys(array).length !== length) return undefined;
  let text = "";
  for (let i = 0; i < length; i++) {
    let item = array[i];
    if (typeof item === "number") {
      if (item - item !== 0) return undefined;
    } else if (typeof item === "string" && item.length <= shortArray) item = stringify(item);
    else return undefined;
    text += i === 0 ? item : `,${item}`;
  }
  return spend(`[${text}]`);
}

/** Positions in a whole book have no runs to gain from, and writing them one by one would take longer than finding them. */
function writeLongAscending(array: Untyped): string | undefined {
  const { length } = array;
  if (!(length > longArray && length <= maxLength)) return undefined;
  let text = "";
  for (let i = 0, previous = -1; i < length; i++) {
    const item = array[i];
    if (typeof item !== "number" || !(item > previous) || item - item !== 0 || text.length > room) return undefined;
    text += i === 0 ? item : `,${item}`;
    previous = item;
  }
  return spend(`[${text}]`);
}

function writeObject(value: Untyped, depth: number): string {
  containers++;
  const list = isArray(value) || isView(value);
  const flat = list ? (writeShortList(value) ?? writeLongAscending(value)) : undefined;
  if (flat) return flat;
  ids ??= new Native.Map();
  const known = mapGet(ids, value);
  if (known !== undefined) return spend(`{"t":"ref","id":${known}}`);
  const length = list ? (value as Untyped).length : 0;
  entries += length;
  if (depth > maxDepth || !(length <= maxLength) || entries > maxEntries) room = -1;
  if (room < 0) return "0";
  const id = nextId++;
  mapSet(ids, value, id);

  let items = "";
  const add = (item: unknown): void => {
    if (room >= 0) items += `${items && ","}${write(item, depth)}`;
  };
  const addPair = (item: unknown, name: unknown): void => {
    add(name);
    add(item);
  };
  const done = (tag: string, extra = ""): string => `${spend(`{"t":"${tag}","id":${id}${extra},"v":[`)}${items}]}`;

  if (inherits(mapPrototype, value)) {
    mapForEach(value, addPair);
    return done("map");
  }
  if (inherits(setPrototype, value)) {
    setForEach(value, add);
    return done("set");
  }
  const names = isView(value) || (list && (value as Untyped).length > longArray) ? undefined : keys(value);
  if (list && isDense(value, names)) {
    items = writeRuns(value, depth);
    return done("runs");
  }
  const tag = sliceString(describeType(value), 8, -1);
  if (!names || (!list && tag !== "Object")) return opaque(tag);
  for (let i = 0; i < names.length && room >= 0; i++) addPair(value[names[i]], names[i]);
  if (list) return done("sparse", `,"length":${(value as Untyped).length | 0}`);
  addGetters(value, addPair);
  return done("object");
}

function isDense(array: Untyped, names: string[] | undefined): boolean {
  return !names || (names.length === array.length && names[names.length - 1] === `${names.length - 1}`);
}

/** A table of 65,536 entries is mostly one value. */
function writeRuns(array: Untyped, depth: number): string {
  const { length } = array;
  let text = "";
  for (let start = 0, end = 0; start < length && room >= 0; start = end) {
    const item = array[start];
    for (end = start + 1; end < length && array[end] === item; ) end++;
    const count = end - start === 1 ? ",1" : `,${end - start}`;
    room -= count.length;
    const written = typeof item === "number" && item - item === 0 ? spend(`${item}`) : write(item, depth);
    text += start === 0 ? written + count : `,${written}${count}`;
  }
  return text;
}

/** A class may keep its fields private and show them through getters. */
function addGetters(value: Untyped, addPair: (item: unknown, name: string) => void): void {
  let prototype = getPrototypeOf(value);
  for (let level = 0; prototype && prototype !== objectPrototype && level < 8; level++) {
    const names = getOwnPropertyNames(prototype);
    for (let i = 0; i < names.length; i++) {
      if (!getOwnPropertyDescriptor(prototype, names[i])?.get) continue;
      try {
        addPair(value[names[i]], names[i]);
      } catch {
        // A getter that only some nodes support; a stop still shows in the meter.
      }
    }
    prototype = getPrototypeOf(prototype);
  }
}
