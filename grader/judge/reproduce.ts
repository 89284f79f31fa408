// Turns the first failure of a long run into one that a student can repeat by a single call.
import { canonical, sizeOf } from "../base/values/measure.ts";
import { fromWire } from "../base/values/wire.ts";
import type { Subject } from "./pack/pack.ts";
import type { Runner } from "./runner.ts";
import { shrink } from "./shrink.ts";
import { assess, callOn, type Failure, probeFuel, ranOutOfSteps, type Trial } from "./test-case.ts";

/** An argument this small may be the same after shrinking by mere chance. */
const harmlessSize = 8;
const maxPredecessors = 24;

export interface Reproduction {
  failure: Failure;
  /** The input is a hidden one: neither it, nor what was returned, printed or thrown, may be shown. */
  withheld: boolean;
  /** The call passes when it runs alone. */
  keepsState: boolean;
  /** A call that makes it fail by coming first. */
  after?: Trial;
}

/** Whether shrinking has left the hidden input, or one of its arguments, whole. */
function reveals(shown: Trial, hidden: Trial): boolean {
  const isWhole = (arg: unknown, index: number): boolean =>
    sizeOf(arg) > harmlessSize && canonical(arg) === canonical(shown.args[index]);
  return shown === hidden || hidden.args.some(isWhole);
}

async function runLast(runner: Runner, subject: Subject, sequences: Trial[][]): Promise<(Failure | undefined)[]> {
  const batches = await runner.runBatches(
    sequences.map((trials) => trials.map((trial) => callOn(trial))),
    { capture: true },
  );
  return batches.map(({ outcomes }, index) => {
    const trials = sequences[index];
    const outcome = outcomes[trials.length - 1];
    return outcome && assess(subject.definition, trials[trials.length - 1], outcome);
  });
}

/** Its full run has shown that it does not end; a short one is enough to see what it prints. */
async function rerunEndless(runner: Runner, failure: Failure, peak: number): Promise<Failure | undefined> {
  const [outcome] = (await runner.run([callOn(failure.trial, probeFuel(failure.trial.size, peak))], { capture: true }))
    .outcomes;
  return outcome && ranOutOfSteps(outcome)
    ? { ...failure, outcome: { ...failure.outcome, printed: outcome.printed } }
    : undefined;
}

export async function reproduce(runner: Runner, subject: Subject, first: Failure, peak: number): Promise<Reproduction> {
  const result = (failure: Failure, keepsState: boolean, after?: Trial): Reproduction => ({
    failure,
    withheld: first.trial.hidden && reveals(failure.trial, first.trial),
    keepsState,
    after,
  });
  const alone =
    (ranOutOfSteps(first.outcome) ? await rerunEndless(runner, first, peak) : undefined) ??
    (await runLast(runner, subject, [[first.trial]]))[0];
  if (!alone) {
    const earlier = subject.visible.filter(({ size }) => size <= first.trial.size).slice(-maxPredecessors);
    const pairs = await runLast(
      runner,
      subject,
      earlier.map((before) => [before, first.trial]),
    );
    const index = pairs.findIndex((pair) => pair?.status === first.status);
    return result(pairs[index] ?? first, true, earlier[index]);
  }
  const shrunk = await shrink(runner, subject, alone, peak);
  const [confirmed] = shrunk === alone ? [] : await runLast(runner, subject, [[shrunk.trial]]);
  return result(confirmed?.status === alone.status ? confirmed : alone, false);
}

/** A demonstration can leave results behind before the first graded call; one call made twice then shows it. */
export async function differsWhenRepeated(runner: Runner, subject: Subject): Promise<boolean> {
  const trials = subject.visible.filter((_, index) => index % Math.ceil(subject.visible.length / 6) === 0);
  const { outcomes } = await runner.run(trials.flatMap((trial) => [callOn(trial), callOn(trial)]));
  const values = outcomes.map((outcome) =>
    outcome.kind === "returned" ? canonical(fromWire(outcome.value)) : outcome.kind,
  );
  return values.some((value, index) => index % 2 === 1 && value !== values[index - 1]);
}
