// A course once loaded from its folder.
import type { CourseSettings, ExerciseDefinition } from "./define.ts";
import type { CourseModules } from "./modules.ts";
import type { Text } from "./text.ts";

export interface Exercise {
  id: string;
  /** The title of its track. */
  track?: Text;
  /** Reads and validates exercises/<id>/exercise.ts, once. Throws a CourseError. */
  definition(): ExerciseDefinition;
}

export interface Course {
  folder: string;
  title: Text;
  settings: CourseSettings;
  /** In teaching order. */
  exercises: Exercise[];
  modules: CourseModules;
}

/** A mistake in a course. The message names the exercise, the file and the field. */
export class CourseError extends Error {}

/** An exercise that does not load has no known function; its own grading reports why. */
export function functionNames(exercise: Exercise): string[] {
  try {
    return Object.keys(exercise.definition().functions);
  } catch {
    return [];
  }
}
