// The reference of every other exercise of the same kind, handed in as this one.
import { CourseError, type Exercise } from "../../course/course.ts";
import { readHidden, readReference } from "../../course/exercise-files.ts";
import { measureCost } from "../../judge/cost.ts";
import { judgeFunction, type Verdict } from "../../judge/judge-function.ts";
import { compileCourseFile } from "../../judge/pack/answers.ts";
import type { Subject } from "../../judge/pack/pack.ts";
import { describeSeries, describeVerdict } from "./describe.ts";
import { type Proof, runnerFor } from "./verification.ts";

/** Where exercises have several functions, the two that match are those with the longest common list of parameters. */
function pairFunctions(subjects: Subject[], other: Exercise): { subject: Subject; name: string } {
  const functions = Object.entries(other.definition().functions);
  const pairs = subjects.flatMap((subject) =>
    functions.map(([name, { params }]) => {
      const likeness = params.join() === subject.definition.params.join() ? params.length : 0;
      return { subject, name, likeness };
    }),
  );
  return pairs.reduce((best, pair) => (pair.likeness >= best.likeness ? pair : best));
}

async function tryImpostor(
  proof: Proof,
  other: Exercise,
  listed: boolean,
  peaks: number[],
): Promise<string | undefined> {
  const { subject, name } = pairFunctions(proof.bySeed[0], other);
  const program = await compileCourseFile(proof.sandbox, readReference(proof.course, other.id));
  const runner = runnerFor(proof, program, name);
  // Most impostors are right and too costly, which the cost inputs alone show.
  const cost = listed ? undefined : await measureCost(runner, subject, Math.max(...peaks));
  const tooCostly = cost?.series.some(({ growth, within }) => growth !== null && !within);
  const verdict: Verdict = tooCostly ? { status: "over-budget" } : await judgeFunction(runner, subject, !listed);
  const { status } = verdict;
  proof.report.impostors.push({ id: other.id, status, needsReview: status === "passed" && !!verdict.cost?.doubt });
  if (listed === (status === "passed")) return undefined;
  if (listed) return `mayPass: remove ${other.id}, which gets ${describeVerdict(proof, subject, program, verdict)}`;
  const passes = verdict.cost?.doubt ? "passes, with needsReview" : "passes";
  const figures = describeSeries(verdict.cost?.series ?? []);
  return `the reference of ${other.id} ${passes}: add a family that tells them apart, or list it in mayPass.${figures}`;
}

export async function checkImpostors(proof: Proof, peaks: number[]): Promise<void> {
  const { course, exercise, report } = proof;
  const { kind, mayPass = [] } = readHidden(course, exercise);
  const at = { check: "impostors", file: `exercises/${exercise.id}/hidden.ts` } as const;
  const unreadable: string[] = [];
  report.kind = kind;
  for (const other of course.exercises) {
    if (!kind || other === exercise) continue;
    try {
      if (readHidden(course, other).kind !== kind) continue;
      const message = await tryImpostor(proof, other, mayPass.includes(other.id), peaks);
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
