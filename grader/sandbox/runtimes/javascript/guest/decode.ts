import { defineProperty, isArray, mapSet, Native, setAdd, type Untyped } from "./originals.ts";

/** Turns freshly parsed wire JSON (base/values/wire.ts) into a call's arguments. */
export function decode(wire: Untyped): Untyped {
  if (typeof wire !== "object" || wire === null) return wire;
  if (isArray(wire)) {
    for (let i = 0; i < wire.length; i++) if (typeof wire[i] === "object") wire[i] = decode(wire[i]);
    return wire;
  }
  if (wire.t === "undefined") return undefined;
  if (wire.t === "number") return +wire.v;
  if (wire.t === "bigint") return Native.BigInt(wire.v);
  const items = decode(wire.v);
  const container = wire.t === "map" ? new Native.Map() : wire.t === "set" ? new Native.Set() : {};
  for (let i = 0; i < items.length; i += wire.t === "set" ? 1 : 2) {
    if (wire.t === "set") setAdd(container, items[i]);
    else if (wire.t === "map") mapSet(container, items[i], items[i + 1]);
    else
      defineProperty(container, items[i], {
        value: items[i + 1],
        writable: true,
        enumerable: true,
        configurable: true,
      });
  }
  return container;
}
