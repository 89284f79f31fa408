// The verdict on one function, as facts. explain.ts puts it into words.
import type { Outcome, Stop } from "../sandbox/protocol.ts";
import { type Clue, findClue } from "./clues.ts";
import { type CostRun, measureCost } from "./cost.ts";
import { matchCost, matchOutputs, matchRule } from "./hints.ts";
import type { MistakeSignature, TestSuite } from "./pack/pack.ts";
import { asFound, differsWhenRepeated, type Reproduction, reproduce } from "./reproduce.ts";
import type { Status } from "./result.ts";
import { judgeRun, type RunFinding } from "./run/judge-run.ts";
import { shrinkFinding } from "./run/shrink-finding.ts";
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
  /** Where the answers are right, and the run is not the one asked for. */
  finding?: RunFinding;
  /** With `shown`: the most steps that a finished call took. */
  peakSteps?: number;
  /** The watchdog stopped some of the work that the verdict rests on, so a faster machine might give another. */
  stop?: Stop;
}

function isSlowAtScale({ testCase, outcome }: Failure): boolean {
  return testCase.size >= largeInput && ranOutOfSteps(outcome);
}

/**
 * Two precautions guard against a lookup that hides comparisons: a key costs its length, and seeing too few asks for a
 * review. Neither is needed for a run that was seen to be the right one.
 */
async function trusting(runner: Runner, suite: TestSuite, measured: CostRun, peakSteps: number): Promise<CostRun> {
  const byStepsAlone =
    measured.overBudget && measured.series.every(({ measure, within }) => within || measure === "steps");
  const again = byStepsAlone ? await measureCost(runner.withFreeKeys(), suite, peakSteps) : undefined;
  const cost = again && !again.overBudget && !again.failure ? again : measured;
  return cost.reviewReason === "none-seen" ? { ...cost, reviewReason: undefined } : cost;
}

/** The answers are right: what is left is their cost, and how they were found. */
export async function judgeAlgorithm(
  runner: Runner,
  suite: TestSuite,
  measured: CostRun,
  peakSteps: number,
): Promise<FunctionVerdict> {
  const { finding, recognised, lost } = await judgeRun(runner, suite, measured.overBudget);
  const cost = recognised ? await trusting(runner, suite, measured, peakSteps) : measured;
  if (lost) cost.reviewReason ??= "not-traceable";
  const byCost = cost.overBudget ? matchCost(suite.mistakes, cost) : undefined;
  if (finding?.convicts) {
    const { mistakes = [] } = finding;
    return { status: "over-budget", cost, finding, mistake: mistakes.length === 1 ? mistakes[0] : byCost };
  }
  return cost.overBudget ? { status: "over-budget", cost, mistake: byCost } : { status: "passed", cost, finding };
}

/** Whether a function passes only with `needsReview`, and why. */
export function doubtAbout({ status, cost, finding, stop }: FunctionVerdict): string | undefined {
  return status === "passed" ? (finding?.rule ?? cost?.reviewReason ?? stop) : undefined;
}

/** With `quick`, a failure is neither shrunk nor matched: for checks that only need the status. */
export async function judgeFunction(runner: Runner, suite: TestSuite, quick = false): Promise<FunctionVerdict> {
  const { definition, visible, hidden, mistakes } = suite;
  const testCases = [...visible, ...hidden];
  const stopSoFar = runner.sandbox.watchStops();
  const { load, results, peakSteps } = await runCases(runner, definition, testCases);
  if (load) return { status: statusOf(load), load, stop: stopSoFar() };

  let failure = worstFailure(results);
  const slowAtScale = failure && isSlowAtScale(failure);
  if (slowAtScale) failure = worstFailure(results.filter((result) => result && !isSlowAtScale(result))) ?? failure;
  if (!failure || isSlowAtScale(failure)) {
    const cost = await measureCost(runner, suite, peakSteps);
    failure = cost.failure ?? (cost.overBudget ? undefined : failure);
    if (!failure) {
      const verdict = { ...(await judgeAlgorithm(runner, suite, cost, peakSteps)), stop: stopSoFar() };
      return quick || !verdict.finding
        ? verdict
        : { ...verdict, finding: await shrinkFinding(runner, suite, verdict.finding) };
    }
  }
  if (quick) return { status: failure.status, shown: asFound(failure) };

  const stopInFeedback = runner.sandbox.watchStops();
  const reproduced = await reproduce(runner, suite, failure, peakSteps);
  // A call that was stopped must not pass for one that succeeds alone.
  const shown = stopInFeedback() ? asFound(failure) : reproduced;
  const { status, outcome } = shown.failure;
  if (outcome.kind === "rule") return { status, shown, mistake: matchRule(mistakes, outcome.used) };
  const returnsNothing = results.every((result) => result?.value && result.value.returned === undefined);
  const mistake = matchOutputs(mistakes, definition, results.slice(0, visible.length));
  if (!mistake && !returnsNothing && status === "wrong-answer" && results.length === testCases.length)
    shown.keepsState ||= await differsWhenRepeated(runner, suite);
  const clue =
    mistake || shown.withheld
      ? undefined
      : findClue(runner.runtime.pitfalls, definition.params, testCases, results, shown.failure);
  return { status, shown, mistake, clue, returnsNothing, peakSteps };
}
