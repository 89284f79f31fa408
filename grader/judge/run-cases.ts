// Runs a function on its cases.
import { entriesOf } from "../base/values/wire.ts";
import type { FunctionDefinition } from "../course/define.ts";
import type { Outcome } from "../sandbox/protocol.ts";
import type { Runner } from "./runner.ts";
import { assess, callOn, type Failure, probeFuel, type TestCase } from "./test-case.ts";

/** A few more stopped calls show which inputs loop; each further one only costs time. */
const probeStops = 8;
/** Wrong values are kept for hints, up to this many entries in all. The verdict is settled by then. */
const keptEntries = 2_000_000;

export interface CaseRun {
  /** Set when the files did not load. */
  load?: Outcome;
  /** One for each case that ran, in order; `undefined` where it passed. */
  results: (Failure | undefined)[];
  /** The most steps that a finished call took. */
  peakSteps: number;
}

/** All in one context, so that state kept between calls shows. After a stop, the rest run on little fuel. */
export async function runCases(
  runner: Runner,
  definition: FunctionDefinition,
  testCases: TestCase[],
): Promise<CaseRun> {
  const { load, outcomes } = await runner.run(testCases.map((testCase) => callOn(testCase)));
  if (load) return { load, results: [], peakSteps: 0 };
  const peakSteps = outcomes.reduce((most, { kind, steps }) => (kind === "returned" ? Math.max(most, steps) : most), 0);
  const last = outcomes.at(-1);
  if (
    outcomes.length < testCases.length &&
    last?.kind === "limit" &&
    (last.limit === "steps" || last.limit === "depth")
  ) {
    const rest = testCases
      .slice(outcomes.length)
      .map((testCase) => callOn(testCase, probeFuel(testCase.size, peakSteps)));
    outcomes.push(...(await runner.run(rest, { maxStops: probeStops })).outcomes);
  }
  const results: CaseRun["results"] = [];
  let entries = 0;
  for (const [index, outcome] of outcomes.entries()) {
    const result = assess(definition, testCases[index], outcome);
    results.push(result);
    if (result && outcome.kind === "returned") entries += entriesOf(outcome.value);
    if (entries > keptEntries) break;
  }
  if (results.length < testCases.length && !results.some(Boolean))
    throw new Error(`The sandbox answered ${results.length} of ${testCases.length} calls, and gave no reason.`);
  return { results, peakSteps };
}

/** A broken rule outweighs any other failure; otherwise the first is the smallest. */
export function worstFailure(results: (Failure | undefined)[]): Failure | undefined {
  return results.find((result) => result?.status === "rule-violation") ?? results.find((result) => result);
}
