// Runs a function on its probes in the traced build, and reads each run from its events.
import { digest } from "../../base/digest.ts";
import { stringsIn } from "../../base/values/measure.ts";
import type { SeenRun } from "../../course/run-shape.ts";
import type { Outcome, TraceEvent } from "../../sandbox/protocol.ts";
import type { Runner } from "../runner.ts";
import { callOn, type TestCase } from "../test-case.ts";
import {
  excusedWindows,
  type Placed,
  skippedWindows,
  type Windows,
  windowsTried,
  withSureness,
} from "./windows-tried.ts";

const maxEvents = 6000;

export interface Observation {
  probe: TestCase;
  /** Absent where the call did not return, or made too many events to keep. */
  run?: SeenRun;
  /** Absent where no comparison was placed. */
  windows?: Windows;
  /** Windows that a table lookup may have ruled out in place of a comparison. */
  excused: number[];
}

/** `undefined` where a part of the search has no place: what is left could be read wrongly. */
function placedComparisons(events: TraceEvent[]): Placed[] | undefined {
  const placed: Placed[] = [];
  for (const event of events) {
    if (event.kind !== "comparison") continue;
    const [text, pattern] = event.left.source === 0 ? [event.left, event.right] : [event.right, event.left];
    if (text.source === 0 && pattern.source > 0) {
      placed.push({ window: text.index - pattern.index, offset: pattern.index, equal: event.equal });
    } else if (text.source === 0 || placed.length > 0) {
      return undefined;
    }
  }
  return placed;
}

function eventsOf(outcome: Outcome | undefined): TraceEvent[] | undefined {
  const events = outcome?.events ?? [];
  return outcome?.kind === "returned" && events.length < maxEvents ? events : undefined;
}

function toObservation(probe: TestCase, events: TraceEvent[], placed: Placed[]): Observation {
  const comparisons = withSureness(placed);
  const [text, ...patterns] = stringsIn(probe.args);
  const uses = events.flatMap((event): SeenRun["uses"] =>
    event.kind === "use" ? [{ of: event.place.source === 0 ? "text" : "pattern", index: event.place.index }] : [],
  );
  const textUses = uses.flatMap(({ of, index }) => (of === "text" ? index : []));
  const windows = comparisons.length > 0 ? windowsTried(comparisons, text, patterns) : undefined;
  const excused = windows ? excusedWindows(textUses, text, patterns) : [];
  const run = {
    comparisons,
    skipped: windows ? skippedWindows(windows, excused, text.length - patterns[0].length) : [],
    uses,
    bits: events.flatMap((event) => (event.kind === "bits" && /^-?\d+$/.test(event.value) ? BigInt(event.value) : [])),
  };
  return { probe, run, windows, excused };
}

/** `arity` is for a function that takes only the first arguments of a probe. */
export async function observe(runner: Runner, probes: TestCase[], arity?: number): Promise<Observation[]> {
  if (probes.length === 0) return [];
  const calls = probes.map((probe) => ({ ...callOn(probe), args: probe.source.args.slice(0, arity) }));
  const { outcomes } = await runner.run(calls, { traced: true, maxEvents, withUses: true });
  const events = probes.map((_, index) => eventsOf(outcomes[index]));
  const placed = events.map((own) => own && placedComparisons(own));
  // A style that is mostly out of sight may seem placed on a few probes by chance.
  const inSight = placed.filter(Boolean).length * 2 >= probes.length;
  return probes.map((probe, index) => {
    const own = events[index];
    return own ? toObservation(probe, own, (inSight && placed[index]) || []) : { probe, excused: [] };
  });
}

/** The same for two programs that make the very same comparisons. */
export function traceOf(observations: Observation[]): string {
  return digest(observations.map(({ run }) => run?.comparisons));
}
