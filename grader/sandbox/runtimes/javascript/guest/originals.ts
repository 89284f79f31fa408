// Built-ins as they are before any student code runs. Code that runs after it uses these, and index loops.

// biome-ignore lint/suspicious/noExplicitAny: the guest handles whatever a student's code passes to a built-in.
export type Untyped = any;
export type Method = (...args: Untyped[]) => Untyped;

export const { apply, construct, set: setProperty } = Reflect;
export const { defineProperty, getPrototypeOf, getOwnPropertyDescriptor, getOwnPropertyNames, keys, create } = Object;
export const { isArray } = Array;
export const { isView } = ArrayBuffer;
export const { parse, stringify } = JSON;
export const { fromCharCode } = String;
export const { min, max } = Math;
/** The real clock, which only paces the heartbeat. Students get one that stands still. */
export const { now } = Date;
export const Native = { Error, Map, Set, WeakMap, BigInt, ArrayBuffer, Uint8Array, Int32Array, RegExp, String, Number };
export const typedArrayPrototype: Untyped = getPrototypeOf(Uint8Array.prototype);

const { call, bind } = Function.prototype;

/** The method as a function that takes `this` first. */
export function uncurry(method: Method): Method {
  return apply(bind, call, [method]);
}

export const callOn = uncurry(call);
export const codeAt = uncurry(String.prototype.charCodeAt);
export const sliceString = uncurry(String.prototype.slice);
export const splitString = uncurry(String.prototype.split);
export const findInString = uncurry(String.prototype.indexOf);
export const runRegExp = uncurry(RegExp.prototype.exec);
export const inherits = uncurry(Object.prototype.isPrototypeOf);
export const describeType = uncurry(Object.prototype.toString);
export const splicedCopy = uncurry(Array.prototype.toSpliced);
export const copyInto = uncurry(typedArrayPrototype.set);
export const mapGet = uncurry(Map.prototype.get);
export const mapSet = uncurry(Map.prototype.set);
export const mapForEach = uncurry(Map.prototype.forEach);
export const setAdd = uncurry(Set.prototype.add);
export const setForEach = uncurry(Set.prototype.forEach);
export const weakGet = uncurry(WeakMap.prototype.get);
export const weakSet = uncurry(WeakMap.prototype.set);

export type Around = (original: Method, self: Untyped, args: Untyped[], name: string) => Untyped;

/**
 * Replaces methods, so that every way of reaching them finds what `make` gives. Gathering arguments into an array costs
 * more than most built-ins do, so those called in inner loops come here, and the others go through `wrap`.
 */
export function replace(
  owner: Untyped,
  names: string | symbol[],
  make: (original: Method, name: string) => Method,
): void {
  for (const key of typeof names === "string" ? splitString(names, " ") : names) {
    const original = owner[key];
    if (!original) continue;
    const replacement = make(original, original.name);
    defineProperty(replacement, "name", { value: original.name });
    defineProperty(owner, key, { value: replacement });
  }
}

export function wrap(owner: Untyped, names: string | symbol[], around: Around): void {
  replace(
    owner,
    names,
    (original, name) =>
      function (this: Untyped, ...args: Untyped[]): Untyped {
        return around(original, this, args, name);
      },
  );
}

/** Wraps a global constructor, keeping `instanceof`, subclassing and `constructor` as they were. */
export function wrapConstructor(
  name: string,
  around: (make: (args: Untyped[]) => Untyped, args: Untyped[]) => Untyped,
): void {
  const original = (globalThis as Untyped)[name];
  const handler = create(null);
  handler.construct = (_: Untyped, args: Untyped[], target: Untyped): Untyped =>
    around((finalArgs) => construct(original, finalArgs, target === wrapper ? original : target), args);
  const wrapper = new Proxy(original, handler);
  defineProperty(original.prototype, "constructor", { value: wrapper });
  (globalThis as Untyped)[name] = wrapper;
}

export const typedArrayNames: string[] = getOwnPropertyNames(globalThis).filter(
  (name) => name.endsWith("Array") && name !== "Array",
);
