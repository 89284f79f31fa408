import type { StudentResult } from "../../judge/result.ts";
import { openGrader } from "../shared/open-grader.ts";
import { printResult } from "./print-result.ts";
import { type CheckRequest, exercisesToCheck, readWork } from "./request.ts";
import { writeReports } from "./write-reports.ts";

async function checkOnce(request: CheckRequest): Promise<StudentResult> {
  const { course, language } = request;
  const github = request.github ? (await import("./github-step.ts")).startGithubStep(request) : undefined;
  const submission = await readWork(request);
  const grader = openGrader({ course, exercises: exercisesToCheck(submission, request), language });
  const graded = await grader.grade(submission).finally(grader.close);
  await writeReports(graded, request);
  printResult(graded, request);
  await github?.finish(graded);
  return graded.result;
}

/** In watch mode, it runs until it is interrupted. */
export async function runCheck(request: CheckRequest): Promise<StudentResult> {
  return request.watch ? (await import("./watch.ts")).watch(request) : checkOnce(request);
}
