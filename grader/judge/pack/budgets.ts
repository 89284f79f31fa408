// Works out what a solution may cost, from the reference and the accepted variants.
import { sizeOf } from "../../base/values/measure.ts";
import type { Cost, Family, FunctionDefinition } from "../../course/define.ts";
import type { Runner } from "../runner.ts";
import { assess, fullFuel, type PackedCase, toTestCase } from "../test-case.ts";
import { answerAll, failedToAnswer } from "./answers.ts";
import type { Counts, PackedCost, PackedFamily } from "./pack.ts";

const defaults = { comparisons: 1.5, steps: 3, copyAllowance: 8 };
/** So that a growth of nearly nothing does not hang on one window more or less. */
const slack: Counts = { comparisons: 4, steps: 60 };

interface Counted {
  counts: Counts[];
  right: boolean;
}

async function count(runner: Runner, definition: FunctionDefinition, cases: PackedCase[]): Promise<Counted> {
  const testCases = cases.map((source) => toTestCase(definition, source));
  const batches = testCases.map(({ source, size }) => [{ args: source.args, fuel: fullFuel(Math.max(100, size)) }]);
  const outcomes = (await runner.runBatches(batches, { traced: true })).map(({ load, outcomes }, index) => {
    const outcome = load ?? outcomes[0];
    if (outcome.kind !== "returned") throw failedToAnswer(runner, testCases[index].args, outcome);
    return outcome;
  });
  return {
    counts: outcomes.map(({ comparisons = 0, steps }) => ({ comparisons, steps })),
    right: outcomes.every((outcome, index) => !assess(definition, testCases[index], outcome)),
  };
}

/** A text may always be copied. So may an array, unless right code reads little of it: that would let a scan pass. */
function copyingAllowed({ copyAllowance }: Family, first: unknown[], args: unknown[], acceptedSteps: number): number {
  const added = Math.max(0, sizeOf(args) - sizeOf(first));
  if (copyAllowance !== undefined) return added * copyAllowance;
  const characters = (values: unknown[]): number => sizeOf(values.filter((value) => typeof value === "string"));
  const readsMostOfIt = acceptedSteps >= added / 4;
  return (readsMostOfIt ? added : Math.max(0, characters(args) - characters(first))) * defaults.copyAllowance;
}

function allowedGrowth(family: Family, runs: Counts[][], inputs: unknown[][]): Counts[] {
  return inputs.map((args, point) => {
    const costliest = (measure: keyof Counts): number =>
      Math.max(0, ...runs.map((run) => run[point][measure] - run[0][measure]));
    const tolerated = (measure: keyof Counts): number =>
      Math.ceil(costliest(measure) * (family.tolerance?.[measure] ?? defaults[measure])) + slack[measure];
    const copying = Math.ceil(copyingAllowed(family, inputs[0], args, costliest("steps")));
    return { comparisons: tolerated("comparisons"), steps: tolerated("steps") + copying };
  });
}

/** `accepted` starts with the reference, and `runs` follows its order. */
export async function packFamily(
  accepted: Runner[],
  definition: FunctionDefinition,
  family: Family,
): Promise<{ packed: PackedFamily; runs: Counted[] }> {
  const inputs = family.sizes.map((size) => family.input(size));
  const cases = await answerAll(accepted[0], definition, inputs);
  const runs: Counted[] = [];
  for (const runner of accepted) runs.push(await count(runner, definition, cases));
  const counts = runs.map((run) => run.counts);
  const points = cases.map((source, index) => ({ ...source, size: family.sizes[index], reference: counts[0][index] }));
  return { packed: { label: family.label, points, allowed: allowedGrowth(family, counts, inputs) }, runs };
}

export async function packCost(accepted: Runner[], definition: FunctionDefinition, cost: Cost): Promise<PackedCost> {
  const families: PackedFamily[] = [];
  const compares = accepted.map(() => false);
  for (const family of cost.families) {
    const { packed, runs } = await packFamily(accepted, definition, family);
    for (const [index, { counts }] of runs.entries()) {
      compares[index] ||= counts[counts.length - 1].comparisons > counts[0].comparisons;
    }
    families.push(packed);
  }
  return {
    measures: cost.comparisons ? ["comparisons", "steps"] : ["steps"],
    families,
    mustCompare: cost.comparisons === true && (compares.every(Boolean) || definition.run?.sameWindows === true),
  };
}
