// Looks for a simpler input that fails in the same way. It is bounded by counts, never by time, so it is repeatable.
import { sizeOf } from "../base/values/measure.ts";
import { entriesOf, toWire } from "../base/values/wire.ts";
import type { TestSuite } from "./pack/pack.ts";
import type { Runner } from "./runner.ts";
import { complexity, withOneSimpler } from "./simpler-inputs.ts";
import { assess, callOn, type Failure, fullFuel, probeFuel, type TestCase, toTestCase } from "./test-case.ts";

const maxRounds = 40;
const candidatesPerRun = 12;
const maxSteps = 600_000;
const mostEntries = 150_000;

async function answered(reference: Runner, suite: TestSuite, inputs: unknown[][]): Promise<TestCase[]> {
  const calls = inputs.map((args) => ({ args: args.map(toWire), fuel: fullFuel(sizeOf(args)) }));
  return (await reference.run(calls)).outcomes.flatMap((outcome, index) =>
    outcome.kind === "returned"
      ? toTestCase(suite.definition, { args: calls[index].args, expected: outcome.value })
      : [],
  );
}

export interface Descent<Found> {
  start: Found;
  inputOf(found: Found): TestCase;
  /** The first of these inputs that shows the same thing, and the steps that it took to look. */
  findAmong(testCases: TestCase[]): Promise<{ found?: Found; steps: number }>;
}

/** Gives `start` back where there is no reference to answer new inputs, or no contract to keep them in. */
export async function descend<Found>(runner: Runner, suite: TestSuite, descent: Descent<Found>): Promise<Found> {
  const { definition, reference } = suite;
  const { accepts } = definition;
  if (!reference || !accepts) return descent.start;

  const tried = new Set<string>();
  const isNew = (args: unknown[]): boolean => tried.size < tried.add(JSON.stringify(toWire(args))).size;
  const candidatesFor = ({ args }: TestCase): unknown[][] => {
    const bound = complexity(args);
    return [...reference.simplify(args), ...withOneSimpler(args)]
      .map((candidate) => ({ candidate, rank: complexity(candidate) }))
      .filter(({ candidate, rank }) => rank < bound && accepts(...candidate))
      .sort((a, b) => a.rank - b.rank)
      .map(({ candidate }) => candidate);
  };

  let smallest = descent.start;
  let candidates = candidatesFor(descent.inputOf(smallest));
  for (let round = 0, spent = 0; round < maxRounds && spent < maxSteps; round++) {
    const inputs: unknown[][] = [];
    while (inputs.length < candidatesPerRun && candidates.length > 0)
      inputs.push(...candidates.splice(0, 1).filter(isNew));
    if (inputs.length === 0) break;
    const { found, steps } = await descent.findAmong(await answered(runner.on(reference.program), suite, inputs));
    spent += steps;
    if (!found) continue;
    smallest = found;
    candidates = candidatesFor(descent.inputOf(found));
  }
  return smallest;
}

export async function shrink(runner: Runner, suite: TestSuite, failure: Failure, peakSteps: number): Promise<Failure> {
  // Each try at running out of memory or depth, or at returning a huge value, is slow, and the smallest case is small enough.
  const { outcome } = failure;
  if (outcome.kind === "limit" && outcome.limit !== "steps") return failure;
  if (outcome.kind === "returned" && entriesOf(outcome.value) > mostEntries) return failure;
  return descend(runner, suite, {
    start: failure,
    inputOf: ({ testCase }) => testCase,
    async findAmong(testCases) {
      const { outcomes } = await runner.run(
        testCases.map((testCase) => callOn(testCase, probeFuel(testCase.size, peakSteps))),
      );
      let found: Failure | undefined;
      // One at a time, since a wrong value may be large.
      for (let index = 0; index < outcomes.length && !found; index++) {
        const result = assess(suite.definition, testCases[index], outcomes[index]);
        if (result?.status === failure.status) found = result;
      }
      return { found, steps: outcomes.reduce((sum, outcome) => sum + outcome.steps, 0) };
    },
  });
}
