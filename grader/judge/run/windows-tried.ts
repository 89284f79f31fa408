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
  const sites = new Set<number>();
  for (const group of groups) {
    for (let index = 1; index < group.length; index++)
      if (group[index].offset !== first.offset) sites.add(group[index].site);
  }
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
  const comparisons: SeenComparison[] = [];
  let previous: number | undefined;
  for (const group of groups) {
    const alone = group.every(({ window }) => window === group[0].window);
    for (const comparison of group) {
      const { window, offset, equal, site } = comparison;
      const opens = offset === placed[0].offset;
      if (comparison === group[0] || (opens && !looking.has(site))) doubtful.push(window);
      const byOpeningLine = looking.size > 0 && site === placed[0].site;
      comparisons.push({ window, offset, equal, sure: opens ? alone || byOpeningLine : alone && previous === window });
    }
    previous = group[group.length - 1].window;
  }
  return { comparisons, doubtful };
}

function startsWhere(last: number, holds: (start: number) => boolean): number[] {
  const starts: number[] = [];
  for (let start = 0; start <= last; start++) if (holds(start)) starts.push(start);
  return starts;
}

/** A set of positions up to `last`. For the thousands that each student has, it is far quicker than a `Set`. */
export function positionSet(last: number, ...lists: number[][]): Uint8Array {
  const has = new Uint8Array(Math.max(0, last + 1));
  for (const list of lists) for (const position of list) if (position >= 0 && position <= last) has[position] = 1;
  return has;
}

export function windowsTried(
  { comparisons, doubtful }: ReturnType<typeof sortOut>,
  text: string,
  patterns: string[],
): Windows {
  const last = text.length - patterns[0].length;
  const alone = positionSet(
    last,
    comparisons.filter(({ sure }) => sure).map(({ window }) => window),
  );
  const possible = positionSet(last, doubtful);
  // A window that equals the pattern can be taken for it, so its comparisons may be unseen. Right code has tried it.
  const sure = startsWhere(
    last,
    (start) => alone[start] === 1 || patterns.some((pattern) => text.startsWith(pattern, start)),
  );
  for (const start of sure) possible[start] = 0;
  return { sure, possible: startsWhere(last, (start) => possible[start] === 1) };
}

/** A tuned loop looks up the character at one end of a window, and compares nothing where that one differs. */
export function excusedWindows(textUses: number[], text: string, [pattern, ...others]: string[]): number[] {
  if (others.length > 0 || textUses.length === 0) return [];
  const used = positionSet(text.length, textUses);
  const rulesOut = (start: number, offset: number): boolean =>
    used[start + offset] === 1 && text[start + offset] !== pattern[offset];
  return startsWhere(
    text.length - pattern.length,
    (start) => rulesOut(start, 0) || rulesOut(start, pattern.length - 1),
  );
}

export function skippedWindows({ sure, possible }: Windows, excused: number[], last: number): number[] {
  const tried = positionSet(last, sure, possible, excused);
  return startsWhere(last, (start) => tried[start] === 0);
}
