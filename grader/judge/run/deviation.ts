// Finds where a run is not what its exercise declares.
import type { RunProperty, RunShape } from "../../course/run-shape.ts";
import type { Text } from "../../course/text.ts";
import type { TestCase } from "../test-case.ts";
import { type Fork, follows, forkOf, hasBothShifts, type Routes } from "./compare-windows.ts";
import type { Observation } from "./observe.ts";

/** A character can be misplaced by chance, so a property must break on this many probes to cost a mark. */
const breaksToConvict = 3;

export const windowsRule = "same-windows";

export interface Deviation {
  /** `windowsRule`, or the id of a property. */
  rule: string;
  /** The smallest probe that shows it. */
  probe: TestCase;
  what: { fork: Fork } | { text: Text };
  /** By itself, this rules out the algorithm asked for. */
  convicts: boolean;
  /** The exercise that a property names. */
  algorithm?: string;
}

function inWindows(observations: Observation[], routes: Routes): Deviation[] {
  const all = observations.flatMap((observation, index) => {
    const { probe, windows } = observation;
    if (!windows || follows(observation, routes[index]) !== false) return [];
    return { probe, fork: forkOf(windows, observation, routes[index][0]) };
  });
  // Two shifts say more than a window that only one run reaches.
  const shown = all.find(({ fork }) => hasBothShifts(fork)) ?? all[0];
  return shown ? [{ rule: windowsRule, probe: shown.probe, what: { fork: shown.fork }, convicts: false }] : [];
}

function inProperty(observations: Observation[], property: RunProperty): Deviation[] {
  const breaks = observations.flatMap(({ probe, run, whole }) => {
    const text = run && property.check(run, ...probe.args);
    return text ? { probe, what: { text }, whole } : [];
  });
  const convicts =
    !property.review && breaks.filter(({ whole }) => whole).length >= Math.min(breaksToConvict, observations.length);
  return breaks
    .slice(0, 1)
    .map(({ probe, what }) => ({ probe, what, rule: property.id, convicts, algorithm: property.algorithm }));
}

/** Those of the windows first, then in the order of the properties. `observations` come smallest first. */
export function deviationsOf(observations: Observation[], shape: RunShape, routes: Routes): Deviation[] {
  return [
    ...(shape.sameWindows ? inWindows(observations, routes) : []),
    ...(shape.properties ?? []).flatMap((property) => inProperty(observations, property)),
  ];
}
