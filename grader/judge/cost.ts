// Measures a function on its cost inputs, once its answers are right.
import type { Text } from "../course/text.ts";
import type { Outcome } from "../sandbox/protocol.ts";
import type { Measure, PackedFamily, TestSuite } from "./pack/pack.ts";
import type { Runner } from "./runner.ts";
import { assess, callOn, type Failure, ranOutOfSteps, type TestCase, toTestCase } from "./test-case.ts";

export interface Series {
  family: PackedFamily;
  label: Text;
  measure: Measure;
  /** For each point; null where the call was stopped. */
  counts: (number | null)[];
  growth: number | null;
  allowed: number;
  within: boolean;
}

export interface CostRun {
  series: Series[];
  overBudget: boolean;
  /** A heavy input on which it ran out of steps or depth. */
  tooHeavy?: Failure;
  /** A wrong answer on one of these inputs. */
  failure?: Failure;
  /** Where it is within budget on all that a student can see: a hidden family on which it is not. */
  overOnHidden?: Series;
  /** Why the counts cannot be trusted. */
  reviewReason?: "none-seen" | "not-traceable" | "fails-at-other-sizes";
}

function isTooSlow(outcome: Outcome): boolean {
  return outcome.kind === "limit" && outcome.limit !== "output";
}

/** Far beyond any budget, and beyond any table that this code has been seen to build. */
function costFuel(peakSteps: number): number {
  return Math.min(30_000_000, 1_500_000 + 2 * peakSteps);
}

function toSeries(family: PackedFamily, measure: Measure, outcomes: Outcome[]): Series {
  const counts = outcomes.map((outcome) => (outcome.kind === "returned" ? (outcome[measure] ?? 0) : null));
  const [first, last] = [counts[0], counts[counts.length - 1]];
  const growth = first === null || last === null ? null : last - first;
  const allowed = family.allowed[family.allowed.length - 1][measure];
  return {
    family,
    label: family.label,
    measure,
    counts,
    growth,
    allowed,
    within: growth !== null && growth <= allowed,
  };
}

function seesNone({ growth }: Series): boolean {
  return growth !== null && growth <= 0;
}

/** It goes through all of the input and compares nothing, where the reference does: a hash may be doing the work. */
function readsUnseen(compared: Series, all: Series[]): boolean {
  const { family } = compared;
  const [first, last] = [family.points[0], family.points[family.points.length - 1]];
  const steps = all.find((series) => series.family === family && series.measure === "steps")?.growth ?? 0;
  return (
    seesNone(compared) && last.reference.comparisons > first.reference.comparisons && steps >= last.size - first.size
  );
}

/** Each input has a fresh context, so that nothing remembered from one makes the next look cheap. */
async function runEach(runner: Runner, testCases: TestCase[], fuel: number, traced: boolean): Promise<Outcome[]> {
  if (testCases.length === 0) return [];
  const batches = await runner.runBatches(
    testCases.map((testCase) => [callOn(testCase, fuel)]),
    { traced },
  );
  return batches.map(({ load, outcomes }) => load ?? outcomes[0]);
}

function failuresOf({ definition }: TestSuite, testCases: TestCase[], outcomes: Outcome[]): Failure[] {
  return outcomes.flatMap((outcome, index) => assess(definition, testCases[index], outcome) ?? []);
}

interface Measured {
  series: Series[];
  /** Wrong answers, and calls that were stopped. */
  failed: Failure[];
  traceable: boolean;
}

async function measure(
  runner: Runner,
  suite: TestSuite,
  families: PackedFamily[],
  fuel: number,
  hidden: boolean,
): Promise<Measured> {
  const testCases = families.flatMap(({ points }) =>
    points.map((point) => toTestCase(suite.definition, point, hidden)),
  );
  let outcomes = await runEach(runner, testCases, fuel, true);
  // Tracing could be what broke the code, and only the plain build decides that an answer is wrong.
  const traceable = failuresOf(suite, testCases, outcomes).every(({ outcome }) => ranOutOfSteps(outcome));
  if (!traceable) outcomes = await runEach(runner, testCases, fuel, false);
  const failed = failuresOf(suite, testCases, outcomes);
  const series = families.flatMap((family) => {
    const own = outcomes.splice(0, family.points.length);
    return (suite.cost?.measures ?? []).map((each) => toSeries(family, each, own));
  });
  return { series, failed, traceable };
}

/** For code that is within budget on the visible families. */
async function withHidden(run: CostRun, runner: Runner, suite: TestSuite, fuel: number): Promise<CostRun> {
  const { series, failed } = await measure(runner, suite, suite.hiddenFamilies, fuel, true);
  const failure = failed.find(({ outcome }) => !isTooSlow(outcome));
  if (failure && suite.hiddenFamilies.some(({ unvouched }) => unvouched))
    return { ...run, reviewReason: "fails-at-other-sizes" };
  const overOnHidden = series.find(({ within }) => !within);
  return { ...run, failure, overOnHidden, overBudget: overOnHidden !== undefined };
}

export async function measureCost(runner: Runner, suite: TestSuite, peakSteps: number): Promise<CostRun> {
  const { definition, cost } = suite;
  const families = cost?.families ?? [];
  const fuel = costFuel(Math.max(peakSteps, ...families.flatMap(({ allowed }) => allowed.map(({ steps }) => steps))));
  const { series, failed, traceable } = await measure(runner, suite, families, fuel, false);

  // Code that is over budget already would take very long on these.
  const heavy = series.every(({ within }) => within) ? suite.heavy.map((source) => toTestCase(definition, source)) : [];
  // A style that copies its state at each step may fill the memory on a heavy input, which says nothing of its algorithm.
  const heavyFailures = failuresOf(suite, heavy, await runEach(runner, heavy, fuel, false)).filter(
    ({ outcome }) => outcome.kind !== "limit" || outcome.limit !== "memory",
  );
  const failure = [...failed, ...heavyFailures].find(({ outcome }) => !isTooSlow(outcome));
  const compared = series.filter(({ measure }) => measure === "comparisons");
  const noneSeen = cost?.mustCompare && (compared.every(seesNone) || compared.some((one) => readsUnseen(one, series)));
  const run: CostRun = {
    series,
    overBudget: heavyFailures.length > 0 || series.some(({ within }) => !within),
    tooHeavy: heavyFailures[0],
    failure,
    reviewReason: !traceable && compared.length > 0 ? "not-traceable" : noneSeen ? "none-seen" : undefined,
  };
  return run.overBudget || failure ? run : withHidden(run, runner, suite, fuel);
}
