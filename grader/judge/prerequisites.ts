import type { Exercise } from "../course/course.ts";
import type { ExerciseResult, StudentResult } from "./result.ts";

function fails({ status }: ExerciseResult): boolean {
  return !["passed", "not-attempted", "missing", "grader-error"].includes(status);
}

/** Sends a student who fails an exercise to the earliest failed one that it builds on, directly or not. */
export function linkPrerequisites<Student extends StudentResult>(student: Student, exercises: Exercise[]): Student {
  const failed = student.exercises.filter(fails).map(({ id }) => id);
  const buildsOn = (id: string): string[] => {
    const graded = student.exercises.some((result) => result.id === id && result.status !== "grader-error");
    return (graded && exercises.find((exercise) => exercise.id === id)?.definition().buildsOn) || [];
  };
  const startWith = (id: string): string | undefined => {
    const below = new Set(buildsOn(id));
    for (const prerequisite of below) for (const next of buildsOn(prerequisite)) below.add(next);
    return failed.find((other) => other !== id && below.has(other));
  };
  const linked = student.exercises.map((result) => ({
    ...result,
    startWith: fails(result) ? startWith(result.id) : undefined,
  }));
  return { ...student, exercises: linked };
}
