// Grades the same student again and again, running only the exercises whose files have changed.
import { digest } from "../../base/digest.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { findAnswers } from "../../intake/answers.ts";
import type { Submission } from "../../intake/submission.ts";
import { linkPrerequisites } from "../../judge/prerequisites.ts";
import type { ExerciseResult, GradedStudent } from "../../judge/result.ts";
import { scoreStudent } from "../../judge/score.ts";
import { filesOf } from "../../judge/student-work.ts";
import type { Grader } from "../shared/grader.ts";

interface KnownVerdict {
  /** A digest of the files that it was given on. */
  key: string;
  result: ExerciseResult;
  /** The run that gave it, for its replay and the files that it shows. */
  run: GradedStudent;
}

export class Rechecker {
  private readonly verdicts = new Map<string, KnownVerdict>();

  constructor(
    private readonly grader: Grader,
    private readonly course: Course,
  ) {}

  async check(submission: Submission, exercises: Exercise[]): Promise<{ graded: GradedStudent; regraded: string[] }> {
    const { candidates } = findAnswers(submission, this.course);
    const keyOf = (id: string): string => digest(filesOf(candidates.get(id)));
    const ids = exercises.map(({ id }) => id);
    const regraded = ids.filter((id) => {
      const known = this.verdicts.get(id);
      return known?.key !== keyOf(id) || known.result.status === "grader-error";
    });
    const run = await this.grader.grade(submission, regraded);
    for (const result of run.result.exercises) this.verdicts.set(result.id, { key: keyOf(result.id), result, run });

    const verdicts = ids.flatMap((id) => this.verdicts.get(id) ?? []);
    const merged = { ...run.result, exercises: verdicts.map(({ result }) => result) };
    const shown = new Set(verdicts.flatMap(({ run }) => run.sources.map(({ path }) => path)));
    const replays = verdicts.flatMap(({ result: { id }, run }) => (run.replays?.[id] ? [[id, run.replays[id]]] : []));
    const graded = {
      result: linkPrerequisites(scoreStudent(merged, this.course.settings), exercises),
      sources: submission.files.filter(({ path }) => shown.has(path)),
      replays: Object.fromEntries(replays),
    };
    return { graded, regraded };
  }
}
