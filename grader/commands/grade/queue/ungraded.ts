import { type Exercise, functionNames } from "../../../course/course.ts";
import { unjudged } from "../../../judge/judge-exercise.ts";
import { titled } from "../../../judge/judge-student.ts";
import { verdictMessages } from "../../../judge/messages/verdicts.ts";
import type { GradedStudent } from "../../../judge/result.ts";
import { scoreStudent } from "../../../judge/score.ts";
import type { GraderOptions } from "../../shared/grader.ts";

/** Gives `student`, graded on no exercise, a `grader-error` for each of `exercises`. */
export function ungraded(
  student: GradedStudent,
  exercises: Exercise[],
  cause: string,
  { course, language }: GraderOptions,
): GradedStudent {
  const results = exercises.map((exercise) => {
    const verdict = unjudged("grader-error", verdictMessages[language].graderError, functionNames(exercise));
    return titled(exercise, { ...verdict, graderError: cause }, language);
  });
  return { ...student, result: scoreStudent({ ...student.result, exercises: results }, course.settings) };
}
