// Runs a function on its probes in the traced build, and reads each run from its events.
import { digest } from "../../base/digest.ts";
import { stringsIn } from "../../base/values/measure.ts";
import type { SeenRun } from "../../course/run-shape.ts";
import { readEvents, type TraceEvent } from "../../sandbox/events.ts";
import type { Outcome } from "../../sandbox/protocol.ts";
import type { Runner } from "../runner.ts";
import { callOn, type TestCase } from "../test-case.ts";
import { excusedWindows, type Placed, skippedWindows, sortOut, type Windows, windowsTried } from "./windows-tried.ts";

const maxEvents = 6000;

export interface Observation {
  probe: TestCase;
  /** Absent where the call did not return, or made too many events to keep. */
  run?: SeenRun;
  /** Absent where no comparison was placed. */
  windows?: Windows;
  /** Windows that a table lookup may have ruled out in place of a comparison. */
  excused: number[];
  /** All of its search was placed, so it may cost a mark. */
  whole: boolean;
}

interface Sighting {
  placed: Placed[];
  /** At most. */
  unplaced: number;
}

/** One event stands for all the comparisons without a place that come before the first placed one. */
function sightingOf(events: TraceEvent[], comparisons: number): Sighting {
  const placed: Placed[] = [];
  let unplaced = 0;
  let early = 0;
  for (const event of events) {
    if (event.kind !== "comparison") continue;
    const { left, right, equal, site, before } = event;
    const text = left.source === 0 ? left : right;
    const pattern = left.source === 0 ? right : left;
    if (text.source === 0 && pattern.source > 0) {
      if (placed.length === 0 && early > 0) early -= comparisons - before;
      placed.push({ window: text.index - pattern.index, offset: pattern.index, equal, site });
    } else if (text.source === 0 || placed.length > 0) {
      unplaced++;
    } else {
      early ||= comparisons - before;
    }
  }
  return { placed, unplaced: unplaced + early };
}

/** Where most comparisons have no place, the others have probably got theirs by a chance likeness of two strings. */
function withoutChance(sightings: Sighting[]): Sighting[] {
  const balance = sightings.reduce((sum, { placed, unplaced }) => sum + placed.length - unplaced, 0);
  return balance >= 0 ? sightings : sightings.map((sighting) => ({ ...sighting, placed: [] }));
}

function eventsOf(outcome: Outcome | undefined): TraceEvent[] | undefined {
  const events = readEvents(outcome?.events);
  return outcome?.kind === "returned" && events.length < maxEvents ? events : undefined;
}

function textUses(uses: SeenRun["uses"]): number[] {
  return uses.filter(({ of }) => of === "text").map(({ index }) => index);
}

function toObservation(probe: TestCase, events: TraceEvent[], sighting: Sighting, inSight: boolean): Observation {
  const { unplaced } = sighting;
  const whole = inSight && unplaced === 0;
  const sorted = sortOut(sighting.placed);
  const { comparisons } = sorted;
  const [text, ...patterns] = stringsIn(probe.args);
  const uses: SeenRun["uses"] = [];
  const bits: bigint[] = [];
  let mismatchesWithinText = 0;
  for (const event of events) {
    if (event.kind === "use")
      uses.push({ of: event.place.source === 0 ? "text" : "pattern", index: event.place.index });
    else if (event.kind === "comparison")
      mismatchesWithinText += Number(!event.equal && event.left.source === 0 && event.right.source === 0);
    else if (/^-?\d+$/.test(event.value)) bits.push(BigInt(event.value));
  }
  const windows = comparisons.length > 0 ? windowsTried(sorted, text, patterns) : undefined;
  const excused = windows ? excusedWindows(textUses(uses), text, patterns) : [];
  const skipped = windows ? skippedWindows(windows, excused, text.length - patterns[0].length) : [];
  const run = {
    comparisons,
    unplaced,
    // Each comparison that has no place may have tried a window.
    skipped: skipped.length > unplaced ? skipped : [],
    uses,
    mismatchesWithinText,
    bits,
  };
  return { probe, run, windows, excused, whole };
}

export async function observe(runner: Runner, probes: TestCase[]): Promise<Observation[]> {
  if (probes.length === 0) return [];
  const calls = probes.map((probe) => callOn(probe));
  const { outcomes } = await runner.run(calls, { traced: true, maxEvents, withUses: true });
  const events = probes.map((_, index) => eventsOf(outcomes[index]));
  const sightings = withoutChance(events.map((own, index) => sightingOf(own ?? [], outcomes[index]?.comparisons ?? 0)));
  // A style that is partly out of sight on most probes may seem whole on a few.
  const inSight = sightings.filter(({ unplaced }) => unplaced === 0).length * 2 >= probes.length;
  return probes.map((probe, index) => {
    const own = events[index];
    return own ? toObservation(probe, own, sightings[index], inSight) : { probe, excused: [], whole: false };
  });
}

export async function observeAll(runners: Runner[], probes: TestCase[]): Promise<Observation[][]> {
  const observed: Observation[][] = [];
  for (const runner of runners) observed.push(await observe(runner, probes));
  return observed;
}

/** The order in which a run takes up the characters of the text: by its comparisons, or else by its lookups. */
export function readingOf({ run }: Observation): string {
  const compared = run?.comparisons.map(({ window, offset }) => window + offset) ?? [];
  const positions = compared.length > 0 ? compared : textUses(run?.uses ?? []);
  return digest(positions.filter((position, index) => position !== positions[index - 1])).slice(0, 8);
}

/** The same for two programs that make the very same comparisons. */
export function traceOf(observations: Observation[]): string {
  return digest(observations.map(({ run }) => run?.comparisons));
}
