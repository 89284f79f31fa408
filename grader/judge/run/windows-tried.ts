// Which windows a run tried. Some comparisons only look for a text character in the pattern, to work out a shift, and
// lie in windows that were never tried. So a window is sure, or merely possible, and doubt never counts against a run.
import type { SeenComparison } from "../../course/run-shape.ts";

/** Where windows start in the text, ascending. Those that stick out of it are left out. */
export interface Windows {
  sure: number[];
  possible: number[];
}

export type Placed = Omit<SeenComparison, "sure">;

const positionOf = ({ window, offset }: Placed): number => window + offset;

/** Comparisons in a row on one character of the text. */
function byCharacter(comparisons: Placed[]): Placed[][] {
  const groups: Placed[][] = [];
  for (const comparison of comparisons) {
    const group = groups.at(-1);
    if (group && positionOf(group[0]) === positionOf(comparison)) group.push(comparison);
    else groups.push([comparison]);
  }
  return groups;
}

/** A comparison surely tries its window when its character meets no other, and it opens that window or has company. */
export function withSureness(comparisons: Placed[]): SeenComparison[] {
  const offsets = new Map<number, Set<number>>();
  for (const { window, offset } of comparisons) offsets.set(window, (offsets.get(window) ?? new Set()).add(offset));
  return byCharacter(comparisons).flatMap((group) => {
    const [{ window, offset }] = group;
    const isTrial = offset === comparisons[0].offset || (offsets.get(window)?.size ?? 0) > 1;
    const sure = isTrial && group.every((other) => other.window === window);
    return group.map((comparison) => ({ ...comparison, sure }));
  });
}

function startsUpTo(last: number): number[] {
  return Array.from({ length: Math.max(0, last + 1) }, (_, start) => start);
}

export function windowsTried(comparisons: SeenComparison[], text: string, patterns: string[]): Windows {
  const opening = comparisons[0].offset;
  const alone = new Set(comparisons.flatMap(({ window, sure }) => (sure ? window : [])));
  const doubtful = byCharacter(comparisons).flatMap((group) =>
    group.filter(({ offset }, index) => index === 0 || offset === opening),
  );
  const possible = new Set(doubtful.map(({ window }) => window));
  const starts = startsUpTo(text.length - patterns[0].length);
  // A window that equals the pattern can be taken for it, so its comparisons may be unseen. Right code has tried it.
  const isSure = (start: number): boolean =>
    alone.has(start) || patterns.some((pattern) => text.startsWith(pattern, start));
  return { sure: starts.filter(isSure), possible: starts.filter((start) => possible.has(start) && !isSure(start)) };
}

/** A tuned loop looks up the character at one end of a window, and compares nothing where that one differs. */
export function excusedWindows(textUses: number[], text: string, [pattern, ...others]: string[]): number[] {
  const used = new Set(others.length === 0 ? textUses : []);
  return startsUpTo(text.length - pattern.length).filter((start) =>
    [0, pattern.length - 1].some((offset) => used.has(start + offset) && text[start + offset] !== pattern[offset]),
  );
}

export function skippedWindows({ sure, possible }: Windows, excused: number[], last: number): number[] {
  const tried = new Set([...sure, ...possible, ...excused]);
  return startsUpTo(last).filter((start) => !tried.has(start));
}
