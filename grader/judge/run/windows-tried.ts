// Which windows a run tried. Some comparisons only look for a text character in the pattern, to work out a shift, and
// lie in windows that were never tried. So a window is sure, or merely possible, and doubt never counts against a run.
import type { SeenComparison } from "../../course/run-shape.ts";

/** Where windows start in the text, ascending. Those that stick out of it are left out. */
export interface Windows {
  sure: number[];
  possible: number[];
}

export type Placed = Omit<SeenComparison, "sure"> & { site: number };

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

/** The lines of code that only look through the pattern. None is known where the line that opens windows looks too. */
function lookingSites(groups: Placed[][]): Set<number> {
  const first = groups[0]?.[0];
  const looking = groups.flatMap((group) => group.slice(1).filter(({ offset }) => offset !== first.offset));
  const sites = new Set(looking.map(({ site }) => site));
  return first && sites.has(first.site) ? new Set() : sites;
}

/**
 * A program opens each window at the same offset. A comparison is sure when its character meets no other window, and
 * it opens its own or follows another there. `doubtful` lists the windows that other comparisons may have tried.
 */
export function sortOut(placed: Placed[]): { comparisons: SeenComparison[]; doubtful: number[] } {
  const groups = byCharacter(placed);
  const looking = lookingSites(groups);

  const doubtful: number[] = [];
  const comparisons = groups.flatMap((group, turn) =>
    group.map(({ window, offset, equal, site }, index) => {
      const opens = offset === placed[0].offset;
      const follows = groups[turn - 1]?.at(-1)?.window === window;
      if (index === 0 || (opens && !looking.has(site))) doubtful.push(window);
      const alone = group.every((other) => other.window === window);
      const byOpeningLine = looking.size > 0 && site === placed[0].site;
      return { window, offset, equal, sure: opens ? alone || byOpeningLine : alone && follows };
    }),
  );
  return { comparisons, doubtful };
}

function startsUpTo(last: number): number[] {
  return Array.from({ length: Math.max(0, last + 1) }, (_, start) => start);
}

export function windowsTried(
  { comparisons, doubtful }: ReturnType<typeof sortOut>,
  text: string,
  patterns: string[],
): Windows {
  const alone = new Set(comparisons.flatMap(({ window, sure }) => (sure ? window : [])));
  const possible = new Set(doubtful);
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
