import type { CheckOptions } from "../../cli/check.ts";
import { exitCodes } from "../../cli/exit-codes.ts";
import { readStudent } from "../../intake/read-student.ts";
import type { StudentResult } from "../../judge/result.ts";
import { openGrader } from "../shared/open-grader.ts";
import { printResult } from "./print-result.ts";
import { type CheckRequest, exercisesToCheck, resolveRequest } from "./request.ts";
import { writeReports } from "./write-reports.ts";

function exitCodeOf({ exercises }: StudentResult): number {
  if (exercises.some(({ status }) => status === "grader-error")) return exitCodes.graderFault;
  return exercises.every(({ status }) => status === "passed") ? exitCodes.done : exitCodes.notPassed;
}

async function checkOnce(request: CheckRequest): Promise<number> {
  const { paths, course, language, options } = request;
  const github = options.github ? (await import("./github-step.ts")).startGithubStep(request) : undefined;
  const submission = await readStudent(paths);
  const grader = openGrader({ course, exercises: exercisesToCheck(submission, request), language });
  const graded = await grader.grade(submission).finally(grader.close);
  await writeReports(graded, request);
  printResult(graded, request);
  await github?.finish(graded);
  return exitCodeOf(graded.result);
}

/** Gives the exit code. With --watch, it runs until it is interrupted. */
export async function runCheck(words: string[], options: CheckOptions): Promise<number> {
  const request = await resolveRequest(words, options);
  return options.watch ? (await import("./watch.ts")).watch(request) : checkOnce(request);
}
