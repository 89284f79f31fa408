// Runs a function in the traced build, and keeps what a replay shows of it.
import type { Wire } from "../../base/values/wire.ts";
import type { FunctionDefinition } from "../../course/define.ts";
import { readEvents, type TraceEvent } from "../../sandbox/events.ts";
import type { Call, Outcome } from "../../sandbox/protocol.ts";
import type { Runner } from "../runner.ts";
import { type Run, replayLimits } from "./replay.ts";
import { statesIn } from "./states.ts";
import { type Comparison, toStep, toSweeps, windowsOf } from "./windows.ts";

/** Gives a line of the student's code its number in the replay. */
export type PlaceOf = (site: number) => number | undefined;

export interface Strings {
  text: string;
  pattern: string;
  /** There is one string, which slides under itself. */
  alone: boolean;
}

export function stringsOf([text, pattern]: Wire[]): Strings | undefined {
  if (typeof text !== "string") return undefined;
  return typeof pattern === "string" ? { text, pattern, alone: false } : { text, pattern: text, alone: true };
}

function comparisonsOf(events: TraceEvent[]): Comparison[] {
  return events.filter((event) => event.kind === "comparison");
}

/**
 * The sandbox tells strings apart by content, so where the text equals the pattern, comparisons that prepare the
 * pattern look like the search. The same call on another text shows how many come before the search.
 */
function twinOf(call: Call): Call | undefined {
  const strings = stringsOf(call.args);
  if (!strings || strings.alone || strings.text !== strings.pattern) return undefined;
  const other = strings.text.slice(0, -1) + (strings.text.endsWith("x") ? "y" : "x");
  return { ...call, args: [other, ...call.args.slice(1)] };
}

function touchesText({ left, right }: Comparison): boolean {
  return left.source === 0 || right.source === 0;
}

function preparationIn(twin: Outcome | undefined): number {
  return twin ? (comparisonsOf(readEvents(twin.events)).find(touchesText)?.before ?? twin.comparisons ?? 0) : 0;
}

function endingOf({ kind }: Outcome): Run["ending"] {
  if (kind === "returned") return undefined;
  return kind === "threw" ? "threw" : "stopped";
}

function windowsRun(
  outcome: Outcome,
  events: TraceEvent[],
  strings: Strings,
  preparation: number,
  placeOf?: PlaceOf,
): Run {
  const comparisons = comparisonsOf(events).filter(({ before }) => before >= preparation);
  const steps = comparisons.flatMap((comparison) => {
    const step = toStep(comparison, strings.text === strings.pattern);
    return step ? { ...step, place: placeOf?.(comparison.site) } : [];
  });
  // Beside a search that can be drawn, comparisons elsewhere only build a table, say from the reversed pattern.
  const hasNoPlace = (comparison: Comparison): boolean =>
    Math.min(comparison.left.source, comparison.right.source) < 0 && (steps.length === 0 || touchesText(comparison));
  const ending = endingOf(outcome);
  const windows = windowsOf(steps);
  const room = ending === "stopped" ? strings.text.length + replayLimits.windowsWhenStopped : Infinity;
  const kept = windows.slice(0, Math.min(room, replayLimits.windows));
  return {
    sweeps: toSweeps(kept.flatMap((window) => window.steps)),
    ending,
    cut: kept.length < windows.length || events.length === replayLimits.events || undefined,
    unplaced: comparisonsOf(events).some(hasNoPlace) || undefined,
  };
}

/** Code that searches by comparing, where a state of bits was asked for, is shown for what it does. */
function toRun(outcome: Outcome, strings: Strings, bits: boolean, preparation: number, placeOf?: PlaceOf): Run {
  const events = readEvents(outcome.events);
  const windows = windowsRun(outcome, events, strings, preparation, placeOf);
  if (!bits) return windows;
  const found = statesIn(events, strings.pattern.length);
  if (!found) return comparisonsOf(events).length > 0 ? windows : { states: [], ending: windows.ending };
  const cut = found.cut || events.length === replayLimits.events || undefined;
  return { states: found.states, place: placeOf?.(found.site), ending: windows.ending, cut };
}

/** One run for each call, in one context; `undefined` where there is nothing to show. */
export async function recordRuns(
  runner: Runner,
  { replay }: FunctionDefinition,
  calls: Call[],
  placeOf?: PlaceOf,
): Promise<(Run | undefined)[]> {
  const twins = calls.map(twinOf);
  const twinCalls = twins.filter((twin) => twin !== undefined);
  const [own, other] = await runner.runBatches(twinCalls.length > 0 ? [calls, twinCalls] : [calls], {
    traced: true,
    maxEvents: replayLimits.events,
  });
  return calls.map((call, index) => {
    const [outcome, strings, twin] = [own.outcomes[index], stringsOf(call.args), twins[index]];
    if (!outcome || !strings || outcome.kind === "rule") return undefined;
    const preparation = preparationIn(twin && other.outcomes[twinCalls.indexOf(twin)]);
    return toRun(outcome, strings, replay !== "windows", preparation, placeOf);
  });
}
