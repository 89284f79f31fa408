// Readings of a run that several properties share.
import type { SeenRun } from "motif-grader";

/** In order, the position in the text of each comparison. */
export function positionsCompared({ comparisons }: SeenRun): number[] {
  return comparisons.map(({ window, offset }) => window + offset);
}

export function usesOf({ uses }: SeenRun, string: "text" | "pattern"): number[] {
  return uses.filter(({ of }) => of === string).map(({ index }) => index);
}

/** The windows that were surely tried, in order, each with the offsets compared in it. */
export function trialsOf({ comparisons }: SeenRun, text: string, pattern: string): Map<number, number[]> {
  const trials = new Map<number, number[]>();
  for (const { window, offset, sure } of comparisons) {
    if (!sure || window < 0 || window + pattern.length > text.length) continue;
    const offsets = trials.get(window) ?? [];
    trials.set(window, offsets);
    offsets.push(offset);
  }
  return trials;
}
