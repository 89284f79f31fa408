// The globals that students expect and QuickJS lacks. None reaches outside, and none varies between runs.
import { makeByteGlobals } from "./bytes.ts";
import { isTraced } from "./characters.ts";
import { makeConsole, print } from "./console.ts";
import { chargeBuilding } from "./meter.ts";
import { isArray, isView, keys, type Untyped, wrapConstructor } from "./originals.ts";

const fixedTime = Date.UTC(2026, 0, 1);
let randomState = 0;

/** Each call draws the same numbers, so a failure comes back when its input runs alone. */
export function reseed(): void {
  randomState = 20260101;
}

function random(): number {
  randomState = (randomState * 48271) % 2147483647;
  return (randomState - 1) / 2147483646;
}

function clone(value: Untyped, seen: Map<Untyped, Untyped>): Untyped {
  chargeBuilding(1);
  if (typeof value !== "object" || value === null || isTraced(value)) return value;
  if (seen.has(value)) return seen.get(value);
  if (isView(value)) return (value as Untyped).slice();
  const copy: Untyped = value instanceof Map ? new Map() : value instanceof Set ? new Set() : isArray(value) ? [] : {};
  seen.set(value, copy);
  if (value instanceof Map) for (const [key, item] of value) copy.set(clone(key, seen), clone(item, seen));
  else if (value instanceof Set) for (const item of value) copy.add(clone(item, seen));
  else for (const key of keys(value)) copy[key] = clone(value[key], seen);
  if (isArray(value)) copy.length = value.length;
  return copy;
}

export function installGlobals(traced: boolean): void {
  Math.random = random;
  Date.now = (): number => fixedTime;
  wrapConstructor("Date", (make, args) => make(args.length === 0 ? [fixedTime] : args));
  const nothing = (): void => {};
  const stream = { write: print };
  Object.assign(globalThis, makeByteGlobals(traced), {
    global: globalThis,
    console: makeConsole(),
    structuredClone: (value: Untyped): Untyped => clone(value, new Map()),
    queueMicrotask: (task: () => void): void => void Promise.resolve().then(task),
    performance: { now: (): number => 0 },
    process: {
      argv: [],
      env: {},
      stdout: stream,
      stderr: stream,
      exit: nothing,
      hrtime: Object.assign((): number[] => [0, 0], { bigint: (): bigint => 0n }),
    },
    // Time never passes, so timers never fire.
    setTimeout: nothing,
    setInterval: nothing,
    setImmediate: nothing,
    clearTimeout: nothing,
    clearInterval: nothing,
  });
}
