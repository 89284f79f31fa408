import { inParallel } from "../../base/concurrency.ts";
import { UsageError } from "../../base/errors.ts";
import { type Course, CourseError, type Exercise } from "../../course/course.ts";
import type { TestSuite } from "../../judge/pack/pack.ts";
import { defaultSeed, Packs } from "../../judge/pack/packs.ts";
import type { Pool } from "../../sandbox/pool.ts";
import { checkAccepted } from "./accepted.ts";
import { checkFiles, checkHiddenCases } from "./files.ts";
import { checkImpostors } from "./impostors.ts";
import { checkMistakes } from "./mistakes.ts";
import type { ExerciseReport, VerifyReport } from "./report.ts";
import { mergeSeeds } from "./verification.ts";
import { checkZeros } from "./zeros.ts";

const namedSeeds = [defaultSeed, "second", "third"];

function seedsToTry({ seed, seeds = namedSeeds.length }: VerifyOptions): string[] {
  const usual = Array.from({ length: seeds }, (_, index) => namedSeeds[index] ?? `seed ${index + 1}`);
  return [...new Set([...usual, seed ?? defaultSeed])];
}

export interface VerifyOptions {
  mutants?: boolean;
  /** Tried besides the usual ones. */
  seed?: string;
  /** How many usual ones there are. */
  seeds?: number;
  onExercise?(): void;
}

interface Run extends Omit<VerifyOptions, "seeds"> {
  packs: Packs;
  pool: Pool;
  seeds: string[];
}

async function runChecks(exercise: Exercise, report: ExerciseReport, run: Run): Promise<void> {
  const { course } = run.packs;
  exercise.definition();
  report.problems.push(...checkFiles(course, exercise));
  const bySeed: TestSuite[][] = [];
  for (const seed of run.seeds) bySeed.push(await run.packs.suites(exercise, seed));
  await run.pool.use(async (sandbox) => {
    const verification = { course, exercise, sandbox, bySeed, suites: mergeSeeds(bySeed), report };
    checkHiddenCases(verification);
    const peakSteps = await checkAccepted(verification);
    await checkZeros(verification);
    await checkMistakes(verification, peakSteps);
    await checkImpostors(verification, peakSteps);
    if (run.mutants) await (await import("./mutants.ts")).checkMutants(verification, peakSteps);
  });
}

async function verifyExercise(exercise: Exercise, run: Run): Promise<ExerciseReport> {
  const { id } = exercise;
  const report: ExerciseReport = { id, problems: [], notes: [], variants: 0, mistakes: 0, impostors: [] };
  try {
    await runChecks(exercise, report, run);
  } catch (error) {
    if (!(error instanceof CourseError)) throw error;
    report.problems.push({ check: "definition", file: `exercises/${id}`, message: error.message });
  }
  run.onExercise?.();
  return report;
}

export async function verifyCourse(
  course: Course,
  exercises: Exercise[],
  pool: Pool,
  options: VerifyOptions = {},
): Promise<VerifyReport> {
  if (exercises.length === 0) throw new UsageError("This course has no exercise: add one with `motif new <id>`.");

  const packs = new Packs(course, pool);
  if (exercises.some((exercise) => packs.isPublished(exercise))) {
    throw new UsageError("This is a student kit, which has no references to verify. Use `motif check`.");
  }
  const run = { ...options, packs, pool, seeds: seedsToTry(options) };
  const reports = await inParallel(exercises, pool.size, (exercise) => verifyExercise(exercise, run));
  const passed = reports.every(({ problems }) => problems.length === 0);
  return { schemaVersion: 1, passed, exercises: reports };
}
