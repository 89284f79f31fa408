// The reference of every other exercise of the same kind, handed in as this one.
import { CourseError, type Exercise } from "../../course/course.ts";
import { readHidden, readReference } from "../../course/exercise-files.ts";
import { measureCost } from "../../judge/cost.ts";
import { doubtAbout, judgeAlgorithm, judgeFunction } from "../../judge/judge-function.ts";
import { compileCourseFile } from "../../judge/pack/answers.ts";
import type { TestSuite } from "../../judge/pack/pack.ts";
import { describeSeries, describeVerdict } from "./describe.ts";
import { runnerFor, type Verification } from "./verification.ts";

/** Where exercises have several functions, the two that match are those with the longest common list of parameters. */
function pairFunctions(suites: TestSuite[], other: Exercise): { suite: TestSuite; name: string } {
  const functions = Object.entries(other.definition().functions);
  const pairs = suites.flatMap((suite) =>
    functions.map(([name, { params }]) => {
      const likeness = params.join() === suite.definition.params.join() ? params.length : 0;
      return { suite, name, likeness };
    }),
  );
  return pairs.reduce((best, pair) => (pair.likeness >= best.likeness ? pair : best));
}

async function tryImpostor(
  verification: Verification,
  other: Exercise,
  listed: boolean,
  peakSteps: number[],
): Promise<string | undefined> {
  const { suite, name } = pairFunctions(verification.bySeed[0], other);
  const program = await compileCourseFile(verification.sandbox, readReference(verification.course, other.id));
  const runner = runnerFor(verification, program, name);
  // Most impostors are right and too costly, which the cost inputs alone show.
  const cost = listed ? undefined : await measureCost(runner, suite, Math.max(...peakSteps));
  const tooCostly = cost?.series.some(({ growth, within }) => growth !== null && !within);
  const verdict =
    cost && tooCostly
      ? await judgeAlgorithm(runner, suite, cost, Math.max(...peakSteps))
      : await judgeFunction(runner, suite, !listed);
  const { status } = verdict;
  verification.report.impostors.push({
    id: other.id,
    status,
    needsReview: doubtAbout(verdict) !== undefined,
    notThisAlgorithm: verdict.finding?.convicts || undefined,
  });
  if (listed === (status === "passed")) return undefined;
  if (listed)
    return `mayPass: remove ${other.id}, which gets ${describeVerdict(verification, suite, program, verdict)}`;
  const passes = doubtAbout(verdict) ? "passes, with needsReview" : "passes";
  const figures = describeSeries(verdict.cost?.series ?? []);
  return `the reference of ${other.id} ${passes}: add a family or a probe that tells them apart, or list it in mayPass.${figures}`;
}

export async function checkImpostors(verification: Verification, peakSteps: number[]): Promise<void> {
  const { course, exercise, report } = verification;
  const { kind, mayPass = [] } = readHidden(course, exercise);
  const at = { check: "impostors", file: `exercises/${exercise.id}/hidden.ts` } as const;
  const unreadable: string[] = [];
  report.kind = kind;
  for (const other of course.exercises) {
    if (!kind || other === exercise) continue;
    try {
      if (readHidden(course, other).kind !== kind) continue;
      const message = await tryImpostor(verification, other, mayPass.includes(other.id), peakSteps);
      if (message) report.problems.push({ ...at, message });
    } catch (error) {
      // That exercise's own check says what is wrong with it.
      if (!(error instanceof CourseError)) throw error;
      unreadable.push(other.id);
    }
  }
  for (const id of mayPass.filter((id) => !report.impostors.some((impostor) => impostor.id === id))) {
    if (unreadable.includes(id))
      report.notes.push({ ...at, message: `mayPass: ${id} does not load, and was not tried.` });
    else report.problems.push({ ...at, message: `mayPass: ${id} is not another exercise of the same kind.` });
  }
}
