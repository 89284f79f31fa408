import type { CourseSettings } from "../course/define.ts";
import type { ExerciseResult, Status, StudentResult } from "./result.ts";

export function roundScore(score: number): number {
  return Math.round(score * 100) / 100;
}

function share(status: Status, settings: CourseSettings): number {
  if (status === "passed") return 1;
  return status === "over-budget" ? settings.overBudgetShare : 0;
}

export function pointsFor(id: string, settings: CourseSettings): number {
  return Object.hasOwn(settings.points, id) ? settings.points[id] : settings.defaultPoints;
}

function scoreExercise(exercise: ExerciseResult, settings: CourseSettings): ExerciseResult {
  const maxScore = pointsFor(exercise.id, settings);
  if (exercise.status === "grader-error") return { ...exercise, score: null, maxScore };
  const earned = exercise.functions.reduce((sum, { status }) => sum + share(status, settings), 0);
  return { ...exercise, score: roundScore((maxScore * earned) / Math.max(1, exercise.functions.length)), maxScore };
}

/** Works out every score from the verdicts alone, so that new points need no new run. */
export function scoreStudent<Student extends StudentResult>(student: Student, settings: CourseSettings): Student {
  const exercises = student.exercises.map((exercise) => scoreExercise(exercise, settings));
  const total = (value: (exercise: ExerciseResult) => number): number =>
    roundScore(exercises.reduce((sum, exercise) => sum + value(exercise), 0));
  return {
    ...student,
    exercises,
    score: exercises.some(({ score }) => score === null) ? null : total(({ score }) => score ?? 0),
    maxScore: total(({ maxScore }) => maxScore),
  };
}
