// Brings one student's saved verdicts up to date, running only the exercises whose inputs changed.
import { digest } from "../../base/digest.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { findAnswers } from "../../intake/answers.ts";
import type { Submission } from "../../intake/submission.ts";
import { filesOf } from "../../judge/student-work.ts";
import type { Grader } from "../shared/grader.ts";
import type { OutputFolder } from "./store/output-folder.ts";
import { loadSaved, type SavedStudent, save } from "./store/saved-results.ts";

export interface Regrading {
  course: Course;
  exercises: Exercise[];
  grader: Grader;
  folder: OutputFolder;
  /** For each exercise of this run, all that a verdict depends on besides the student's files. */
  fingerprints: Map<string, string>;
}

export interface Regraded {
  saved: SavedStudent;
  /** How many exercises had to be graded. */
  graded: number;
}

export async function regrade(submission: Submission, context: Regrading): Promise<Regraded> {
  const { course, exercises, grader, folder, fingerprints } = context;
  const hashes = new Map(submission.files.map(({ path, text }) => [path, digest(text)]));
  const hashed = (files: SourceFile[]): unknown[] => files.map((file) => ({ ...file, text: hashes.get(file.path) }));
  const key = digest(hashed(submission.files), submission.problems, submission.otherFiles, [...fingerprints]);
  const previous = await loadSaved(folder, submission.id);
  if (previous?.key === key) return { saved: previous, graded: 0 };

  const { candidates } = findAnswers(submission, course);
  const keyOf = (id: string): string => digest(fingerprints.get(id), hashed(filesOf(candidates.get(id))));
  // Exercises outside this run stay saved, so that a look at one of them costs the others nothing.
  const verdicts = new Map(previous?.exercises.map((exercise) => [exercise.result.id, exercise]));
  const outdated = exercises.map(({ id }) => id).filter((id) => verdicts.get(id)?.key !== keyOf(id));
  const { result: fresh, replays } = await grader.grade(submission, outdated);
  for (const result of fresh.exercises) {
    const key = result.status === "grader-error" ? null : keyOf(result.id);
    verdicts.set(result.id, { key, result, replay: replays?.[result.id] });
  }
  const saved: SavedStudent = {
    key: exercises.every(({ id }) => verdicts.get(id)?.key) ? key : null,
    problems: fresh.problems,
    unplaced: fresh.unplaced,
    exercises: [...verdicts.values()],
  };
  await save(folder, submission.id, saved);
  return { saved, graded: outdated.length };
}
