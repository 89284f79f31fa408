// Values as JSON, for crossing into and out of the sandbox and for packs. The guest has its own half of this.
import { Opaque } from "./opaque.ts";

/** Containers with an `id` can be met again as `ref`, so shared and cyclic values keep their shape. */
export type Wire =
  | null
  | boolean
  | number
  | string
  | Wire[]
  | { t: "undefined" }
  | { t: "number" | "bigint" | "opaque"; v: string }
  | { t: "ref"; id: number }
  /** `v` alternates keys and values, except in a set. */
  | { t: "map" | "set" | "object"; id?: number; v: Wire[] }
  /** `v` alternates a value and how many times it repeats. */
  | { t: "runs"; id?: number; v: Wire[] }
  /** An array with holes or named keys. */
  | { t: "sparse"; id?: number; length: number; v: Wire[] };

export function toWire(value: unknown): Wire {
  if (value === undefined) return { t: "undefined" };
  if (typeof value === "bigint") return { t: "bigint", v: String(value) };
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : { t: "number", v: String(value) };
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value !== "object") return { t: "opaque", v: typeof value };
  if (value instanceof Opaque) return { t: "opaque", v: value.kind };
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[], toWire);
  if (value instanceof Map) return { t: "map", v: [...value].flat().map(toWire) };
  if (value instanceof Set) return { t: "set", v: [...value].map(toWire) };
  return { t: "object", v: Object.entries(value).flat().map(toWire) };
}

export function fromWire(wire: Wire, seen: unknown[] = []): unknown {
  if (typeof wire !== "object" || wire === null) return wire;
  if (Array.isArray(wire)) return wire.map((item) => fromWire(item, seen));
  switch (wire.t) {
    case "undefined":
      return undefined;
    case "number":
      return Number(wire.v);
    case "bigint":
      return BigInt(wire.v);
    case "opaque":
      return new Opaque(wire.v);
    case "ref":
      return seen[wire.id];
    default:
      return containerFromWire(wire, seen);
  }
}

function containerFromWire(wire: Extract<Wire, { v: Wire[] }>, seen: unknown[]): unknown {
  function fill<Container>(
    container: Container,
    add: (to: Container, first: unknown, second: unknown) => void,
  ): Container {
    if (wire.id !== undefined) seen[wire.id] = container;
    const width = wire.t === "set" ? 1 : 2;
    for (let i = 0; i < wire.v.length; i += width) {
      add(container, fromWire(wire.v[i], seen), width === 2 ? fromWire(wire.v[i + 1], seen) : undefined);
    }
    return container;
  }
  switch (wire.t) {
    case "map":
      return fill(new Map(), (map, key, value) => map.set(key, value));
    case "set":
      return fill(new Set(), (set, value) => set.add(value));
    case "runs":
      return fill<unknown[]>([], (array, value, count) => {
        for (let left = Number(count); left > 0; left--) array.push(value);
      });
    case "sparse":
      return fill(new Array(wire.length), (array, key, value) => {
        // A student's key must not shadow a method that a checker calls.
        if (!(String(key) in Array.prototype)) Reflect.set(array, String(key), value);
      });
    default:
      return fill(Object.create(null), (object, key, value) => Reflect.set(object, String(key), value));
  }
}

/** Written alike, and so surely equal. Equal values may still be written otherwise. */
export function sameWire(one: Wire, other: Wire): boolean {
  if (typeof one !== "object" || typeof other !== "object" || one === null || other === null) return one === other;
  if (!Array.isArray(one) || !Array.isArray(other)) return JSON.stringify(one) === JSON.stringify(other);
  return one.length === other.length && one.every((item, index) => sameWire(item, other[index]));
}

/** How many entries the value has once it is read, which runs can make far more than its length. */
export function entriesOf(wire: Wire): number {
  if (typeof wire !== "object" || wire === null) return 1;
  if (Array.isArray(wire)) return wire.reduce((sum: number, item) => sum + entriesOf(item), 1);
  if (!("v" in wire) || !Array.isArray(wire.v)) return 1;
  const repeats =
    wire.t === "runs"
      ? wire.v.reduce((sum: number, item, index) => (index % 2 === 1 ? sum + Number(item) : sum), 0)
      : 0;
  return repeats + entriesOf(wire.v);
}
