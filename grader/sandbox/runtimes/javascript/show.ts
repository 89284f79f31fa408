// Writes values as source text in which every difference can be seen.
import { clip, visible } from "../../../base/text.ts";
import { Opaque } from "../../../base/values/opaque.ts";

const maxLength = 2000;
const maxDepth = 12;

function quote(text: string): string {
  return `"${visible(text.replace(/["\\]/g, "\\$&"))}"`;
}

/** Long runs are written `"a".repeat(300)`, which can be read and still pasted. */
function showString(text: string): string {
  const parts: string[] = [];
  let start = 0;
  for (const run of text.matchAll(/([\s\S])\1{19,}/g)) {
    if (run.index > start) parts.push(quote(text.slice(start, run.index)));
    parts.push(`${quote(run[1])}.repeat(${run[0].length})`);
    start = run.index + run[0].length;
  }
  if (start < text.length || parts.length === 0) parts.push(quote(text.slice(start)));
  return parts.join(" + ");
}

function list<Item>(items: Iterable<Item>, room: number, write: (item: Item, room: number) => string): string {
  let text = "";
  for (const item of items) {
    if (text.length > room) return `${text}, …`;
    text += `${text ? ", " : ""}${write(item, room - text.length)}`;
  }
  return text;
}

function write(value: unknown, room: number, parents: unknown[]): string {
  if (typeof value === "string") return showString(value.slice(0, 20 * maxLength));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Opaque) return `<${visible(value.kind)}>`;
  if (parents.includes(value)) return "<cycle>";
  if (parents.length > maxDepth) return "…";
  const path = [...parents, value];
  const inner = (item: unknown, left: number): string => write(item, left, path);
  if (Array.isArray(value)) return `[${list(value, room, inner)}]`;
  if (value instanceof Set) return `Set {${list(value, room, inner)}}`;
  if (value instanceof Map) {
    return `Map {${list(value, room, ([key, item], left) => `${inner(key, left)} => ${inner(item, left)}`)}}`;
  }
  const field = ([key, item]: [string, unknown], left: number): string =>
    `${/^[A-Za-z_]\w*$/.test(key) ? key : quote(key)}: ${inner(item, left)}`;
  return `{${list(Object.entries(value), room, field)}}`;
}

/** A value as a student would type it, clipped to a readable length. */
export function show(value: unknown): string {
  return clip(write(value, maxLength, []), maxLength);
}

export function showCall(name: string, args: unknown[]): string {
  return `${name}(${args.map(show).join(", ")})`;
}
