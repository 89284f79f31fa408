// Turns the first failure of a long run into one that a student can repeat by a single call.
import { canonical, sizeOf } from "../base/values/measure.ts";
import { fromWire } from "../base/values/wire.ts";
import type { TestSuite } from "./pack/pack.ts";
import type { Runner } from "./runner.ts";
import { shrink } from "./shrink.ts";
import { assess, callOn, type Failure, probeFuel, ranOutOfSteps, type TestCase } from "./test-case.ts";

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
  after?: TestCase;
}

/** Whether shrinking has left the hidden input, or one of its arguments, whole. */
function reveals(shown: TestCase, hidden: TestCase): boolean {
  const isWhole = (arg: unknown, index: number): boolean =>
    sizeOf(arg) > harmlessSize && canonical(arg) === canonical(shown.args[index]);
  return shown === hidden || hidden.args.some(isWhole);
}

async function runLast(runner: Runner, suite: TestSuite, sequences: TestCase[][]): Promise<(Failure | undefined)[]> {
  const batches = await runner.runBatches(
    sequences.map((testCases) => testCases.map((testCase) => callOn(testCase))),
    { capture: true },
  );
  return batches.map(({ outcomes }, index) => {
    const testCases = sequences[index];
    const outcome = outcomes[testCases.length - 1];
    return outcome && assess(suite.definition, testCases[testCases.length - 1], outcome);
  });
}

/** Its full run has shown that it does not end; a short one is enough to see what it prints. */
async function rerunEndless(runner: Runner, failure: Failure, peakSteps: number): Promise<Failure | undefined> {
  const [outcome] = (
    await runner.run([callOn(failure.testCase, probeFuel(failure.testCase.size, peakSteps))], { capture: true })
  ).outcomes;
  return outcome && ranOutOfSteps(outcome)
    ? { ...failure, outcome: { ...failure.outcome, printed: outcome.printed } }
    : undefined;
}

/** The failure as it was met, where there is no time or no need for a better one. */
export function asFound(failure: Failure): Reproduction {
  return { failure, withheld: failure.testCase.hidden, keepsState: false };
}

export async function reproduce(
  runner: Runner,
  suite: TestSuite,
  first: Failure,
  peakSteps: number,
): Promise<Reproduction> {
  const result = (failure: Failure, keepsState: boolean, after?: TestCase): Reproduction => ({
    failure,
    withheld: first.testCase.hidden && reveals(failure.testCase, first.testCase),
    keepsState,
    after,
  });
  const alone =
    (ranOutOfSteps(first.outcome) ? await rerunEndless(runner, first, peakSteps) : undefined) ??
    (await runLast(runner, suite, [[first.testCase]]))[0];
  if (!alone) {
    const earlier = suite.visible.filter(({ size }) => size <= first.testCase.size).slice(-maxPredecessors);
    const pairs = await runLast(
      runner,
      suite,
      earlier.map((before) => [before, first.testCase]),
    );
    const index = pairs.findIndex((pair) => pair?.status === first.status);
    return result(pairs[index] ?? first, true, earlier[index]);
  }
  const shrunk = await shrink(runner, suite, alone, peakSteps);
  const [confirmed] = shrunk === alone ? [] : await runLast(runner, suite, [[shrunk.testCase]]);
  return result(confirmed?.status === alone.status ? confirmed : alone, false);
}

/** A demonstration can leave results behind before the first graded call; one call made twice then shows it. */
export async function differsWhenRepeated(runner: Runner, suite: TestSuite): Promise<boolean> {
  const testCases = suite.visible.filter((_, index) => index % Math.ceil(suite.visible.length / 6) === 0);
  const { outcomes } = await runner.run(testCases.flatMap((testCase) => [callOn(testCase), callOn(testCase)]));
  const values = outcomes.map((outcome) =>
    outcome.kind === "returned" ? canonical(fromWire(outcome.value)) : outcome.kind,
  );
  return values.some((value, index) => index % 2 === 1 && value !== values[index - 1]);
}
