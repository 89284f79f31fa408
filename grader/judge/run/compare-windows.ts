// Holds the windows of a run against those of other programs.
import type { Observation } from "./observe.ts";
import type { Windows } from "./windows-tried.ts";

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

export function toRoutes(programs: Observation[][]): Routes {
  return (programs[0] ?? []).map((_, probe) => {
    const placed = programs.flatMap((observations) => observations[probe].windows ?? []);
    return [...new Map(placed.map((windows) => [JSON.stringify(windows), windows])).values()];
  });
}

/** The first window that one run surely tried and the other surely did not; Infinity where there is none. */
function firstDifference(own: Windows, excused: number[], route: Windows): number {
  const mayHaveTried = new Set([...own.sure, ...own.possible, ...excused]);
  const mayBeTried = new Set([...route.sure, ...route.possible]);
  const extra = own.sure.find((window) => !mayBeTried.has(window));
  const missing = route.sure.find((window) => !mayHaveTried.has(window));
  return Math.min(extra ?? Infinity, missing ?? Infinity);
}

/** `undefined` where the run or the routes have no windows to compare. */
export function follows({ windows, excused }: Observation, routes: Windows[]): boolean | undefined {
  if (!windows || routes.length === 0) return undefined;
  return routes.some((route) => firstDifference(windows, excused, route) === Infinity);
}

/** On every probe that can tell, and most can. */
export function followsThroughout(observations: Observation[], routes: Routes): boolean {
  const answers = observations.map((observation, probe) => follows(observation, routes[probe]));
  return !answers.includes(false) && answers.filter(Boolean).length * 2 >= answers.length;
}

export function forkOf(own: Windows, excused: number[], route: Windows): Fork {
  const difference = firstDifference(own, excused, route);
  const tried = ({ sure, possible }: Windows): number[] => [...sure, ...possible].sort((a, b) => a - b);
  const from = tried(route).findLast((window) => window < difference && tried(own).includes(window));
  const next = (windows: Windows): number | undefined => tried(windows).find((window) => window >= difference);
  return { from, own: next(own), expected: next(route) };
}
