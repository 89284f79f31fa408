// Comparisons, as a pattern that slides under a text.
import type { TraceEvent } from "../../sandbox/events.ts";
import type { Sweep } from "./replay.ts";

export type Comparison = Extract<TraceEvent, { kind: "comparison" }>;

/** `text[shift + offset]` against `pattern[offset]`. */
export interface Step {
  shift: number;
  offset: number;
  equal: boolean;
  place?: number;
}

/** A stay of the pattern at one shift, in which no character is compared twice. */
export interface Window {
  shift: number;
  steps: Step[];
}

/** Where both sides lie in one string (`alike`), the later one is the text's. */
export function toStep({ left, right, equal }: Comparison, alike: boolean): Step | undefined {
  const sources = [left.source, right.source];
  if (!sources.includes(0) || (alike ? left.source !== right.source : !sources.includes(1))) return undefined;
  const leftIsText = alike ? left.index >= right.index : left.source === 0;
  const [text, pattern] = leftIsText ? [left, right] : [right, left];
  return { shift: text.index - pattern.index, offset: pattern.index, equal };
}

export function toSweeps(steps: Step[]): Sweep[] {
  const sweeps: Sweep[] = [];
  for (const { shift, offset, equal, place } of steps) {
    const last = sweeps.at(-1);
    if (last && last[0] === shift && last[3] === 1 && last[4] === place && continues(last, offset)) {
      last[2] = offset;
      last[3] = Number(equal);
    } else {
      const sweep: Sweep = [shift, offset, offset, Number(equal)];
      if (place !== undefined) sweep.push(place);
      sweeps.push(sweep);
    }
  }
  return sweeps;
}

function continues([, from, to]: Sweep, offset: number): boolean {
  return from === to ? Math.abs(offset - to) === 1 : offset - to === Math.sign(to - from);
}

export function stepsOf(sweeps: Sweep[]): Step[] {
  return sweeps.flatMap(([shift, from, to, matched, place]) =>
    Array.from({ length: Math.abs(to - from) + 1 }, (_, count) => {
      const offset = from + count * Math.sign(to - from);
      return { shift, offset, equal: offset !== to || matched === 1, place };
    }),
  );
}

export function windowsOf(steps: Step[]): Window[] {
  const windows: Window[] = [];
  const seen = new Set<number>();
  for (const step of steps) {
    if (windows.at(-1)?.shift !== step.shift || seen.has(step.offset)) {
      windows.push({ shift: step.shift, steps: [] });
      seen.clear();
    }
    windows[windows.length - 1].steps.push(step);
    seen.add(step.offset);
  }
  return windows;
}
