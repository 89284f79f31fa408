// The verdict on one function, as facts. explain.ts puts it into words.
import type { Outcome } from "../sandbox/protocol.ts";
import { type Clue, findClue } from "./clues.ts";
import { type CostRun, measureCost } from "./cost.ts";
import { matchCost, matchOutputs, matchRule } from "./hints.ts";
import type { Signature, Subject } from "./pack/pack.ts";
import { differsWhenRepeated, type Reproduction, reproduce } from "./reproduce.ts";
import type { Status } from "./result.ts";
import { runCases, worstFailure } from "./run-cases.ts";
import type { Runner } from "./runner.ts";
import { type Failure, ranOutOfSteps, statusOf } from "./test-case.ts";

/** From this size, running out of steps may be slowness and not an endless loop. */
const largeInput = 64;

export interface Verdict {
  status: Status;
  /** The files did not load. */
  load?: Outcome;
  shown?: Reproduction;
  mistake?: Signature;
  /** Where no known mistake fits. */
  clue?: Clue;
  /** No call returned a value. */
  returnsNothing?: boolean;
  cost?: CostRun;
  /** With `shown`: the most steps that a finished call took. */
  peak?: number;
}

function isSlowAtScale({ trial, outcome }: Failure): boolean {
  return trial.size >= largeInput && ranOutOfSteps(outcome);
}

/** With `quick`, a failure is neither shrunk nor matched: for checks that only need the status. */
export async function judgeFunction(runner: Runner, subject: Subject, quick = false): Promise<Verdict> {
  const { definition, visible, hidden, mistakes } = subject;
  const trials = [...visible, ...hidden];
  const { load, results, peak } = await runCases(runner, definition, trials);
  if (load) return { status: statusOf(load), load };

  let failure = worstFailure(results);
  const slowAtScale = failure && isSlowAtScale(failure);
  if (slowAtScale) failure = worstFailure(results.filter((result) => result && !isSlowAtScale(result))) ?? failure;
  if (!failure || isSlowAtScale(failure)) {
    const cost = await measureCost(runner, subject, peak);
    if (!cost.failure && cost.overBudget) return { status: "over-budget", cost, mistake: matchCost(mistakes, cost) };
    failure = cost.failure ?? failure;
    if (!failure) return { status: "passed", cost };
  }
  if (quick) return { status: failure.status };

  const shown = await reproduce(runner, subject, failure, peak);
  const { status, outcome } = shown.failure;
  if (outcome.kind === "rule") return { status, shown, mistake: matchRule(mistakes, outcome.used) };
  const returnsNothing = results.every((result) => result?.value && result.value.returned === undefined);
  const mistake = matchOutputs(mistakes, definition, results.slice(0, visible.length));
  if (!mistake && !returnsNothing && status === "wrong-answer")
    shown.keepsState ||= await differsWhenRepeated(runner, subject);
  const clue = mistake || shown.withheld ? undefined : findClue(definition.params, trials, results, shown.failure);
  return { status, shown, mistake, clue, returnsNothing, peak };
}
