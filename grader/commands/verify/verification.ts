// What the checks of one exercise share.
import type { Course, Exercise } from "../../course/course.ts";
import type { TestSuite } from "../../judge/pack/pack.ts";
import { Runner } from "../../judge/runner.ts";
import { assess, callOn, type Failure, probeFuel, type TestCase } from "../../judge/test-case.ts";
import type { Program } from "../../sandbox/program.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import type { ExerciseReport } from "./report.ts";

export interface Verification {
  course: Course;
  exercise: Exercise;
  sandbox: Sandbox;
  /** For each seed, the exercise's functions. */
  bySeed: TestSuite[][];
  /** The same functions, with the hidden inputs of every seed. */
  suites: TestSuite[];
  report: ExerciseReport;
}

const firstBatch = 24;

export function mergeSeeds(bySeed: TestSuite[][]): TestSuite[] {
  return bySeed[0].map((suite, index) => {
    const testCases = bySeed.flatMap((suites) => suites[index].hidden);
    const distinct = new Map(testCases.map((testCase) => [JSON.stringify(testCase.source.args), testCase]));
    const probings = bySeed.flatMap((suites) => suites[index].hiddenProbing ?? []);
    const hiddenProbing = suite.hiddenProbing && {
      probes: probings.flatMap(({ probes }) => probes),
      routes: probings.flatMap(({ routes }) => routes),
      readings: probings.flatMap(({ readings }) => readings),
    };
    return {
      ...suite,
      hidden: [...distinct.values()].sort((a, b) => a.size - b.size),
      hiddenFamilies: bySeed.flatMap((suites) => suites[index].hiddenFamilies),
      hiddenProbing,
    };
  });
}

export function runnerFor({ sandbox, exercise }: Verification, program: Program, name: string): Runner {
  return new Runner(sandbox, program, exercise.definition(), name);
}

/**
 * Whether code fails one of these cases, found as cheaply as can be: the smallest come first, and fuel is a few times
 * `peakSteps`, the most steps that right code takes.
 */
export async function failsSome(
  runner: Runner,
  suite: TestSuite,
  testCases: TestCase[],
  peakSteps: number,
): Promise<boolean> {
  for (let start = 0, end = firstBatch; start < testCases.length; start = end, end *= 6) {
    const batch = testCases.slice(start, end);
    const { load, outcomes } = await runner.run(
      batch.map((testCase) => callOn(testCase, probeFuel(testCase.size, peakSteps))),
    );
    const failure = (index: number): Failure | undefined => assess(suite.definition, batch[index], outcomes[index]);
    if (load || outcomes.some((_, index) => failure(index))) return true;
  }
  return false;
}

/** How many seeds draw no hidden case that this code fails. */
export async function seedsEscaped(verification: Verification, program: Program, peakSteps: number[]): Promise<number> {
  let escaped = 0;
  for (const suites of verification.bySeed) {
    let caught = false;
    for (const [index, suite] of suites.entries()) {
      caught ||= await failsSome(runnerFor(verification, program, suite.name), suite, suite.hidden, peakSteps[index]);
    }
    if (!caught) escaped++;
  }
  return escaped;
}
