// Holds the windows of a run against those of other programs.
import type { Observation } from "./observe.ts";
import { positionSet, type Windows } from "./windows-tried.ts";

/** For each probe, the distinct ways in which some programs go through it. Empty where none was placed. */
export type Routes = Windows[][];

/** Where two runs stop trying the same windows. */
export interface Fork {
  /** The last window that both tried; absent where they start differently. */
  from?: number;
  /** The next window of each; absent where it tries no other. */
  own?: number;
  expected?: number;
}

export function hasBothShifts({ from, own, expected }: Fork): boolean {
  return from !== undefined && own !== undefined && expected !== undefined;
}

const allOf = ({ sure, possible }: Windows): number[] => [...sure, ...possible].sort((a, b) => a - b);

/** `route` could be `other` seen less clearly, and its doubts would let more through. */
function isSharper(other: Windows, route: Windows): boolean {
  const [few, many] = [new Set(allOf(other)), new Set(allOf(route))];
  return (
    few.size < many.size &&
    [...few].every((window) => many.has(window)) &&
    route.sure.every((window) => few.has(window))
  );
}

export function toRoutes(programs: Observation[][]): Routes {
  return (programs[0] ?? []).map((_, probe) => {
    const placed = programs.flatMap((observations) => (observations[probe].whole && observations[probe].windows) || []);
    const distinct = [...new Map(placed.map((windows) => [JSON.stringify(windows), windows])).values()];
    return distinct.filter((route) => !distinct.some((other) => isSharper(other, route)));
  });
}

/** The first window that one run surely tried and the other surely did not; Infinity where there is none. */
function firstDifference(own: Windows, { excused, run, probe }: Observation, route: Windows): number {
  const mayHaveTried = positionSet(probe.size, own.sure, own.possible, excused);
  const mayBeTried = positionSet(probe.size, route.sure, route.possible);
  const extra = own.sure.find((window) => !mayBeTried[window]);
  const missing = route.sure.filter((window) => !mayHaveTried[window]);
  // Each comparison that has no place may have tried a window.
  return Math.min(extra ?? Infinity, missing.length > (run?.unplaced ?? 0) ? missing[0] : Infinity);
}

/** `undefined` where the run or the routes have no windows to compare. */
export function follows(observation: Observation, routes: Windows[]): boolean | undefined {
  const { windows } = observation;
  if (!windows || routes.length === 0) return undefined;
  return routes.some((route) => firstDifference(windows, observation, route) === Infinity);
}

/** On every probe that was seen whole, and most were. */
export function followsThroughout(observations: Observation[], routes: Routes): boolean {
  const answers = observations.map((observation, probe) =>
    observation.whole ? follows(observation, routes[probe]) : undefined,
  );
  return !answers.includes(false) && answers.filter(Boolean).length * 2 >= answers.length;
}

export function forkOf(own: Windows, observation: Observation, route: Windows): Fork {
  const difference = firstDifference(own, observation, route);
  const [tried, expected] = [allOf(own), allOf(route)];
  const from = expected.findLast((window) => window < difference && tried.includes(window));
  const next = (windows: number[]): number | undefined => windows.find((window) => window >= difference);
  return { from, own: next(tried), expected: next(expected) };
}
