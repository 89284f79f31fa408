import { digest } from "../digest.ts";
import { Opaque } from "./opaque.ts";

/** The size of an input: its characters, elements and numbers. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return 1;
  const parts = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
  return parts.reduce((sum: number, part) => sum + sizeOf(part), 0);
}

/** A text that two values share exactly when they are equal, whatever the order of their keys. */
export function canonical(value: unknown): string {
  // Shared parts are written once and long parts digested, or a small value could be exponentially long.
  const written = new Map<object, string>();
  const unordered = (parts: Iterable<unknown>): string => Array.from(parts, write).sort().join();

  function writeParts(item: object): string {
    if (item instanceof Opaque) return `<${item.kind}>`;
    if (Array.isArray(item)) return `[${Array.from(item, write).join()}]`;
    if (item instanceof Map) return `Map{${unordered(item)}}`;
    return item instanceof Set ? `Set{${unordered(item)}}` : `{${unordered(Object.entries(item))}}`;
  }

  function write(item: unknown): string {
    if (typeof item !== "object" || item === null)
      return typeof item === "string" ? JSON.stringify(item) : String(item);
    const known = written.get(item);
    if (known) return known;
    written.set(item, "<cycle>");
    const whole = writeParts(item);
    const text = whole.length > 2000 ? digest(whole) : whole;
    written.set(item, text);
    return text;
  }

  return write(value);
}

export function lengthOf(value: unknown): number | undefined {
  return typeof value === "string" || Array.isArray(value) ? value.length : undefined;
}

export function stringsIn(args: unknown[]): string[] {
  return args.flat().filter((arg) => typeof arg === "string");
}
