import type { Course, Exercise } from "../course/course.ts";
import { withImports } from "../sandbox/runtimes/javascript/files/imports.ts";
import { findCandidates } from "./match.ts";
import type { Candidate, ExerciseNames, SourceFile, Submission } from "./submission.ts";

/** An exercise that does not load has no known function; its own grading reports why. */
export function functionNames(exercise: Exercise): string[] {
  try {
    return Object.keys(exercise.definition().functions);
  } catch {
    return [];
  }
}

export function exerciseNames(course: Course): ExerciseNames[] {
  return course.exercises.map((exercise) => ({
    id: exercise.id,
    get functions(): string[] {
      return functionNames(exercise);
    },
  }));
}

export function candidatesFor({ files }: Submission, course: Course): Map<string, Candidate[]> {
  return findCandidates(files, exerciseNames(course));
}

/** For each exercise, every file that can bear on its verdict. */
export function filesFor(submission: Submission, course: Course): Map<string, SourceFile[]> {
  const entries = [...candidatesFor(submission, course)].map(([id, candidates]): [string, SourceFile[]] => [
    id,
    [...new Set(candidates.flatMap(({ file }) => withImports(file, submission.files)))],
  ]);
  return new Map(entries);
}

/** The exercises that a submission sets out to answer. A function in a helper file is not an answer by itself. */
export function exercisesFound(submission: Submission, course: Course): Exercise[] {
  const candidates = candidatesFor(submission, course);
  const named = [...candidates.values()].flat().filter(({ by }) => by === "name");
  const helpers = new Set(named.flatMap(({ file }) => withImports(file, submission.files).slice(1)));
  return course.exercises.filter(({ id }) =>
    candidates.get(id)?.some(({ by, file }) => by === "name" || !helpers.has(file)),
  );
}
