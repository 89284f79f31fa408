// Finds, among the bitwise values that a run kept, those that are its state.
import type { TraceEvent } from "../../sandbox/events.ts";
import { replayLimits } from "./replay.ts";

type Bits = Extract<TraceEvent, { kind: "bits" }>;

interface Candidate {
  site: number;
  assigned: boolean;
  /** The last value for each index of the text. */
  values: Map<number, string>;
  lastSeen: number;
}

function candidatesIn(events: Bits[]): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const [order, { site, assigned, index, value }] of events.entries()) {
    const key = `${site} ${assigned}`;
    const values = candidates.get(key)?.values ?? new Map<number, string>();
    candidates.set(key, { site, assigned, values: values.set(index, value), lastSeen: order });
  }
  return [...candidates.values()];
}

/** The state is computed for the most characters; it is assigned rather than declared, and after its parts. */
function byLikelihood(a: Candidate, b: Candidate): number {
  const variety = ({ assigned, values }: Candidate): number => (assigned ? 0 : new Set(values.values()).size);
  return (
    b.values.size - a.values.size ||
    Number(b.assigned) - Number(a.assigned) ||
    variety(b) - variety(a) ||
    b.lastSeen - a.lastSeen
  );
}

function digits(value: string, width: number): string {
  return [...BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, "0")].reverse().join("");
}

export function statesIn(
  events: TraceEvent[],
  width: number,
): { states: string[]; site: number; cut: boolean } | undefined {
  const [best] = candidatesIn(events.filter((event) => event.kind === "bits")).sort(byLikelihood);
  if (!best || width === 0) return undefined;
  const length = Math.max(...best.values.keys()) + 1;
  const states = Array.from({ length: Math.min(length, replayLimits.states) }, (_, index) => {
    const value = best.values.get(index);
    return value === undefined ? "" : digits(value, width);
  });
  return { states, site: best.site, cut: length > states.length };
}
