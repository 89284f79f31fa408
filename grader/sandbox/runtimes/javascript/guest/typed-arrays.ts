// A typed array stores bare numbers, so the traced codes put into one are kept in a shadow array beside it.
import { isTraced, raw } from "./characters.ts";
import {
  apply,
  isArray,
  isView,
  Native,
  typedArrayNames,
  typedArrayPrototype,
  type Untyped,
  weakGet,
  weakSet,
  wrap,
  wrapConstructor,
} from "./originals.ts";

/** `any` spares every read a lookup in programs that store no codes. */
export const shadows = { any: false };
const shadowOf: WeakMap<object, Untyped[]> = new Native.WeakMap();

export function rememberElement(array: Untyped, index: Untyped, value: Untyped): void {
  let shadow = weakGet(shadowOf, array);
  if (!shadow) {
    if (!isTraced(value)) return;
    shadow = [];
    weakSet(shadowOf, array, shadow);
    shadows.any = true;
  }
  shadow[index] = value;
}

/** The traced form of `value`, which was just read at `index`, if it is still the code that was stored there. */
export function tracedElement(array: Untyped, index: Untyped, value: Untyped): Untyped {
  const stored = weakGet(shadowOf, array)?.[index];
  return stored !== undefined && raw(stored) === value ? stored : value;
}

export function elementAt(array: Untyped, index: number): Untyped {
  return tracedElement(array, index, array[index]);
}

function carryOver(target: Untyped, offset: number, source: Untyped, start: number, length: number): Untyped {
  if (isArray(source) || weakGet(shadowOf, source)) {
    for (let i = 0; i < length; i++) rememberElement(target, offset + i, elementAt(source, start + i));
  }
  return target;
}

export function clampedStart(start: Untyped, length: number): number {
  const index = +start < 0 ? length + +start : +start || 0;
  return index < 0 ? 0 : index > length ? length : index | 0;
}

function traceMakers(): void {
  const arrayFrom = Array.from;
  for (const name of typedArrayNames) {
    wrapConstructor(name, (make, args) => {
      args[0] = raw(args[0]);
      const made = make(args);
      return carryOver(made, 0, args[0], 0, made.length);
    });
  }
  wrap(typedArrayPrototype.constructor, "from of", (original, self, args, name) => {
    const items = name === "of" ? args : apply(arrayFrom, undefined, args);
    return carryOver(apply(original, self, name === "of" ? args : [items]), 0, items, 0, items.length);
  });
  wrap(typedArrayPrototype, "set", (original, self, args) => {
    apply(original, self, args);
    carryOver(self, +args[1] || 0, args[0], 0, args[0].length);
  });
  wrap(typedArrayPrototype, "slice subarray", (original, self, args) => {
    const part = apply(original, self, args);
    return carryOver(part, 0, self, clampedStart(args[0], self.length), part.length);
  });
  wrap(typedArrayPrototype, "map", (original, self, args) => {
    const results: Untyped[] = [];
    const keep = (value: Untyped, index: number): Untyped => {
      results[index] = apply(args[0], args[1], [tracedElement(self, index, value), index, self]);
      return results[index];
    };
    return carryOver(apply(original, self, [keep]), 0, results, 0, results.length);
  });
}

function traceReaders(): void {
  const withCallback = "forEach some every find findIndex findLast findLastIndex filter reduce reduceRight";
  wrap(typedArrayPrototype, withCallback, (original, self, args, name) => {
    if (!weakGet(shadowOf, self)) return apply(original, self, args);
    const callback = args[0];
    const position = name === "reduce" || name === "reduceRight" ? 1 : 0;
    args[0] = function (this: Untyped, ...values: Untyped[]): Untyped {
      values[position] = tracedElement(self, values[position + 1], values[position]);
      return apply(callback, this, values);
    };
    return apply(original, self, args);
  });
  wrap(typedArrayPrototype, "at", (original, self, args) =>
    tracedElement(self, clampedStart(args[0], self.length), apply(original, self, args)),
  );
  function* iterate(array: Untyped, withIndex: boolean): Generator<Untyped> {
    for (let i = 0; i < array.length; i++) yield withIndex ? [i, elementAt(array, i)] : elementAt(array, i);
  }
  for (const names of ["values entries", [Symbol.iterator]]) {
    wrap(typedArrayPrototype, names, (original, self, args, name) =>
      isView(self) && weakGet(shadowOf, self) ? iterate(self, name === "entries") : apply(original, self, args),
    );
  }
}

export function traceTypedArrays(): void {
  traceMakers();
  traceReaders();
}
