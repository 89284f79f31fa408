import type { Disagreement } from "../../report/race/result.ts";
import type { RaceText } from "./text.ts";

const contextLength = 24;

/** Every occurrence, by the host's own search: the judge of a race depends on none of its runners. */
export function occurrences(text: string, pattern: string): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) found.push(at);
  return found;
}

function whereIs(position: number, { text, records }: RaceText): Pick<Disagreement, "line" | "record"> {
  if (position < 0 || position > text.length) return {};
  const record = records?.findLast(({ start }) => start <= position);
  if (record) return { record: { name: record.name, position: position - record.start } };
  return { line: text.slice(0, position).split("\n").length };
}

export function disagreementOf(
  found: number[],
  right: number[],
  source: RaceText,
  patternLength: number,
): Disagreement | undefined {
  const differs = right.findIndex((position, index) => position !== found[index]);
  if (differs < 0 && found.length === right.length) return undefined;
  const without = (these: number[], others: Set<number>): number[] => these.filter((at) => !others.has(at));
  const missed = without(right, new Set(found));
  const invented = without(found, new Set(right)).sort((a, b) => a - b);
  const first = Math.min(missed[0] ?? Infinity, invented[0] ?? Infinity);
  const position = first < Infinity ? first : found[differs < 0 ? right.length : differs];
  const part = (from: number, to: number): string => source.text.slice(Math.max(0, from), Math.max(0, to));
  const end = position + patternLength;
  return {
    kind: first === Infinity ? "order" : first === missed[0] ? "missed" : "invented",
    position,
    missed: missed.length,
    invented: invented.length,
    ...whereIs(position, source),
    context: {
      before: part(position - contextLength, position),
      at: part(position, end),
      after: part(end, end + contextLength),
    },
  };
}
