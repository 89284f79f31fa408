// What `motif check` was asked to do.
import { existsSync } from "node:fs";
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import type { CheckOptions } from "../../cli/check.ts";
import { resolveCourseOptions } from "../../cli/options.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { exerciseNames, exercisesFound } from "../../intake/answers.ts";
import { problemsWith } from "../../intake/match.ts";
import type { Submission } from "../../intake/submission.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import { commandMessages } from "../shared/messages.ts";

export interface CheckRequest {
  paths: string[];
  course: Course;
  language: Language;
  /** Undefined where the files decide. */
  named?: Exercise[];
  options: CheckOptions;
}

/** An argument that is no path may be an exercise's id: `npm test some-id` needs no `--`, which PowerShell drops. */
export async function resolveRequest(words: string[], options: CheckOptions): Promise<CheckRequest> {
  const { course, exercises, language } = await resolveCourseOptions(options);
  const ids = words.filter((word) => !existsSync(word) && course.exercises.some(({ id }) => id === word));
  const paths = words.filter((word) => !ids.includes(word));
  const listed = course.exercises.filter(
    (exercise) => ids.includes(exercise.id) || (options.exercise && exercises.includes(exercise)),
  );
  const named = listed.length > 0 ? listed : options.all ? exercises : undefined;
  return { paths: paths.length > 0 ? paths : ["."], course, language, named, options };
}

/** Never empty: a check of nothing must not pass. */
export function exercisesToCheck(submission: Submission, { paths, course, language, named }: CheckRequest): Exercise[] {
  const exercises = named ?? exercisesFound(submission, course);
  if (exercises.length > 0) return exercises;
  const causes = problemsWith(submission, exerciseNames(course)).map((problem) => safeLine(problem[language]));
  const example = `${course.exercises[0]?.id}.ts`;
  throw new UsageError([commandMessages[language].nothingToCheck(paths.join(", "), example), ...causes].join("\n"));
}
