// The verdict on one function, as facts. explain.ts puts it into words.
import type { Outcome } from "../sandbox/protocol.ts";
import { type Clue, findClue } from "./clues.ts";
import { type CostRun, measureCost } from "./cost.ts";
import { matchCost, matchOutputs, matchRule } from "./hints.ts";
import type { MistakeSignature, TestSuite } from "./pack/pack.ts";
import { differsWhenRepeated, type Reproduction, reproduce } from "./reproduce.ts";
import type { Status } from "./result.ts";
import { runCases, worstFailure } from "./run-cases.ts";
import type { Runner } from "./runner.ts";
import { type Failure, ranOutOfSteps, statusOf } from "./test-case.ts";

/** From this size, running out of steps may be slowness and not an endless loop. */
const largeInput = 64;

export interface FunctionVerdict {
  status: Status;
  /** The files did not load. */
  load?: Outcome;
  shown?: Reproduction;
  mistake?: MistakeSignature;
  /** Where no known mistake fits. */
  clue?: Clue;
  /** No call returned a value. */
  returnsNothing?: boolean;
  cost?: CostRun;
  /** With `shown`: the most steps that a finished call took. */
  peakSteps?: number;
}

function isSlowAtScale({ testCase, outcome }: Failure): boolean {
  return testCase.size >= largeInput && ranOutOfSteps(outcome);
}

/** With `quick`, a failure is neither shrunk nor matched: for checks that only need the status. */
export async function judgeFunction(runner: Runner, suite: TestSuite, quick = false): Promise<FunctionVerdict> {
  const { definition, visible, hidden, mistakes } = suite;
  const testCases = [...visible, ...hidden];
  const { load, results, peakSteps } = await runCases(runner, definition, testCases);
  if (load) return { status: statusOf(load), load };

  let failure = worstFailure(results);
  const slowAtScale = failure && isSlowAtScale(failure);
  if (slowAtScale) failure = worstFailure(results.filter((result) => result && !isSlowAtScale(result))) ?? failure;
  if (!failure || isSlowAtScale(failure)) {
    const cost = await measureCost(runner, suite, peakSteps);
    if (!cost.failure && cost.overBudget) return { status: "over-budget", cost, mistake: matchCost(mistakes, cost) };
    failure = cost.failure ?? failure;
    if (!failure) return { status: "passed", cost };
  }
  if (quick) return { status: failure.status };

  const shown = await reproduce(runner, suite, failure, peakSteps);
  const { status, outcome } = shown.failure;
  if (outcome.kind === "rule") return { status, shown, mistake: matchRule(mistakes, outcome.used) };
  const returnsNothing = results.every((result) => result?.value && result.value.returned === undefined);
  const mistake = matchOutputs(mistakes, definition, results.slice(0, visible.length));
  if (!mistake && !returnsNothing && status === "wrong-answer")
    shown.keepsState ||= await differsWhenRepeated(runner, suite);
  const clue =
    mistake || shown.withheld
      ? undefined
      : findClue(runner.runtime.pitfalls, definition.params, testCases, results, shown.failure);
  return { status, shown, mistake, clue, returnsNothing, peakSteps };
}
