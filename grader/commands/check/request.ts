import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { exercisesFound, findAnswers } from "../../intake/answers.ts";
import { readStudent } from "../../intake/read-student.ts";
import type { Submission } from "../../intake/submission.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import { answerFileName } from "../../sandbox/runtimes/index.ts";
import { checkMessages } from "./messages.ts";

export interface CheckRequest {
  paths: string[];
  course: Course;
  language: Language;
  /** Undefined where the files decide. */
  named?: Exercise[];
  watch?: boolean;
  /** Print the results as JSON, and nothing else. */
  json?: boolean;
  /** The folder for the page and results.json. */
  out?: string;
  /** Act as a step of GitHub Actions. */
  github?: boolean;
  /** The files for these reports. */
  junit?: string;
  classroom50?: string;
}

/** Never empty: a check of nothing must not pass. */
export function exercisesToCheck(submission: Submission, { paths, course, language, named }: CheckRequest): Exercise[] {
  if (named?.length) return named;
  const work = findAnswers(submission, course);
  const found = exercisesFound(work, course);
  if (found.length > 0) return found;
  const causes = work.problems.map((problem) => safeLine(problem[language]));
  const example = answerFileName(course.exercises[0]?.id);
  throw new UsageError([checkMessages[language].nothingToCheck(paths.join(", "), example), ...causes].join("\n"));
}

export function readWork({ paths, course }: CheckRequest): Promise<Submission> {
  return readStudent(
    paths,
    course.exercises.map(({ id }) => id),
  );
}
