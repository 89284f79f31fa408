import { palette, supportsColour } from "../../report/terminal/colour.ts";
import { startProgress } from "../../report/terminal/progress.ts";
import { Pool } from "../../sandbox/pool.ts";
import type { CourseRequest } from "../shared/course-request.ts";
import { renderMatrix } from "./matrix.ts";
import type { VerifyReport } from "./report.ts";
import { renderVerification } from "./terminal.ts";
import { type VerifyOptions, verifyCourse } from "./verify-course.ts";

export interface VerifyRequest extends CourseRequest, Omit<VerifyOptions, "onExercise"> {
  jobs?: number;
  json?: boolean;
  /** Print which references pass as which exercises. */
  matrix?: boolean;
}

export async function runVerify(request: VerifyRequest): Promise<VerifyReport> {
  const { course, exercises, json, matrix } = request;
  const pool = new Pool(request.jobs);
  const progress = startProgress(exercises.length, "Verifying");
  const report = await verifyCourse(course, exercises, pool, { ...request, onExercise: progress.advance })
    .finally(progress.stop)
    .finally(() => pool.close());

  // With the matrix, standard output holds that table alone.
  const stream = matrix ? process.stderr : process.stdout;
  if (json) console.log(JSON.stringify(report, null, 2));
  else stream.write(renderVerification(report, palette(supportsColour(stream))));
  if (matrix) process.stdout.write(renderMatrix(report));
  return report;
}
