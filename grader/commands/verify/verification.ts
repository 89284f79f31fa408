// What the checks of one exercise share.
import type { Course, Exercise } from "../../course/course.ts";
import type { Subject } from "../../judge/pack/pack.ts";
import { Runner } from "../../judge/runner.ts";
import { assess, callOn, type Failure, probeFuel, type Trial } from "../../judge/test-case.ts";
import type { Program } from "../../sandbox/program.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import type { ExerciseReport } from "./report.ts";

export interface Proof {
  course: Course;
  exercise: Exercise;
  sandbox: Sandbox;
  /** For each seed, the exercise's functions. */
  bySeed: Subject[][];
  /** The same functions, with the hidden cases of every seed. */
  subjects: Subject[];
  report: ExerciseReport;
}

const firstBatch = 24;

export function mergeSeeds(bySeed: Subject[][]): Subject[] {
  return bySeed[0].map((subject, index) => {
    const trials = bySeed.flatMap((subjects) => subjects[index].hidden);
    const distinct = new Map(trials.map((trial) => [JSON.stringify(trial.source.args), trial]));
    return { ...subject, hidden: [...distinct.values()].sort((a, b) => a.size - b.size) };
  });
}

export function runnerFor({ sandbox, exercise }: Proof, program: Program, name: string): Runner {
  return new Runner(sandbox, program, exercise.definition(), name);
}

/**
 * Whether code fails one of these cases, found as cheaply as can be: the smallest come first, and fuel is a few times
 * `peak`, the most steps that right code takes.
 */
export async function failsSome(runner: Runner, subject: Subject, trials: Trial[], peak: number): Promise<boolean> {
  for (let start = 0, end = firstBatch; start < trials.length; start = end, end *= 6) {
    const batch = trials.slice(start, end);
    const { load, outcomes } = await runner.run(batch.map((trial) => callOn(trial, probeFuel(trial.size, peak))));
    const failure = (index: number): Failure | undefined => assess(subject.definition, batch[index], outcomes[index]);
    if (load || outcomes.some((_, index) => failure(index))) return true;
  }
  return false;
}
