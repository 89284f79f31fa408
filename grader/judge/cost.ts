// Measures a function on its cost inputs, once its answers are right.
import type { Text } from "../course/define.ts";
import type { Outcome } from "../sandbox/protocol.ts";
import type { Measure, PackedFamily, Subject } from "./pack/pack.ts";
import type { Runner } from "./runner.ts";
import { assess, callOn, type Failure, ranOutOfSteps, type Trial, toTrial } from "./test-case.ts";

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
  /** Why the count of comparisons cannot be trusted. */
  doubt?: "none-seen" | "not-traceable";
}

function isTooSlow(outcome: Outcome): boolean {
  return outcome.kind === "limit" && outcome.limit !== "output";
}

/** Far beyond any budget, and beyond any table that this code has been seen to build. */
function costFuel(peak: number): number {
  return Math.min(30_000_000, 1_500_000 + 2 * peak);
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
async function runEach(runner: Runner, trials: Trial[], fuel: number, traced: boolean): Promise<Outcome[]> {
  if (trials.length === 0) return [];
  const batches = await runner.runBatches(
    trials.map((trial) => [callOn(trial, fuel)]),
    { traced },
  );
  return batches.map(({ load, outcomes }) => load ?? outcomes[0]);
}

export async function measureCost(runner: Runner, subject: Subject, peak: number): Promise<CostRun> {
  const { definition, cost } = subject;
  const failures = (trials: Trial[], outcomes: Outcome[]): Failure[] =>
    outcomes.flatMap((outcome, index) => assess(definition, trials[index], outcome) ?? []);
  const families = cost?.families ?? [];
  const trials = families.flatMap(({ points }) => points.map((point) => toTrial(definition, point)));
  const fuel = costFuel(Math.max(peak, ...families.flatMap(({ allowed }) => allowed.map(({ steps }) => steps))));

  let outcomes = await runEach(runner, trials, fuel, true);
  // Tracing could be what broke the code, and only the plain build decides that an answer is wrong.
  const traceable = failures(trials, outcomes).every(({ outcome }) => ranOutOfSteps(outcome));
  if (!traceable) outcomes = await runEach(runner, trials, fuel, false);
  const failed = failures(trials, outcomes);
  const series = families.flatMap((family) => {
    const own = outcomes.splice(0, family.points.length);
    return (cost?.measures ?? []).map((measure) => toSeries(family, measure, own));
  });

  // Code that is over budget already would take very long on these.
  const heavy = series.every(({ within }) => within) ? subject.heavy.map((source) => toTrial(definition, source)) : [];
  // A style that copies its state at each step may fill the memory on a heavy input, which says nothing of its algorithm.
  const heavyFailures = failures(heavy, await runEach(runner, heavy, fuel, false)).filter(
    ({ outcome }) => outcome.kind !== "limit" || outcome.limit !== "memory",
  );
  const failure = [...failed, ...heavyFailures].find(({ outcome }) => !isTooSlow(outcome));
  const compared = series.filter(({ measure }) => measure === "comparisons");
  const noneSeen = cost?.mustCompare && (compared.every(seesNone) || compared.some((one) => readsUnseen(one, series)));
  return {
    series,
    overBudget: heavyFailures.length > 0 || series.some(({ within }) => !within),
    tooHeavy: heavyFailures[0],
    failure,
    doubt: !traceable && compared.length > 0 ? "not-traceable" : noneSeen ? "none-seen" : undefined,
  };
}
