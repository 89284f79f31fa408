import type { Results } from "../../judge/result.ts";
import { palette, supportsColour } from "../../report/terminal/colour.ts";
import { gradeIntoFolder, type OpenGrader } from "./grade-into-folder.ts";
import type { GradeRequest } from "./request.ts";
import { renderOptions, renderSummary } from "./summary.ts";

function graderFor({ queue }: GradeRequest): OpenGrader {
  return async (options) =>
    queue
      ? (await import("./queue/queue-grader.ts")).openQueueGrader(queue.url, queue.waitSeconds, options)
      : (await import("../shared/open-grader.ts")).openGrader(options);
}

/** Gives a summary of each student: results.json has the rest. */
export async function runGrade(request: GradeRequest): Promise<Results> {
  process.stdout.write(renderOptions(request));
  const outcome = await gradeIntoFolder(request, graderFor(request));
  process.stdout.write(renderSummary(outcome, request.out, palette(supportsColour(process.stdout))));
  return outcome.results;
}
