import { join } from "node:path";
import { inLanguage } from "../../course/define.ts";
import { isKit } from "../../course/load.ts";
import type { GradedStudent, Results } from "../../judge/result.ts";
import { renderCheckSummary } from "../../report/terminal/check-summary.ts";
import { supportsColour } from "../../report/terminal/colour.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import { commandMessages } from "../shared/messages.ts";
import type { CheckRequest } from "./request.ts";

export const pageName = "index.html";

/** One line in watch mode, so that a reader can tell the documents apart. */
export function resultsDocument({ result }: GradedStudent, { course, language, options }: CheckRequest): string {
  const student = { ...result, report: options.out && pageName };
  const title = inLanguage(course.title, language);
  const results: Results = { schemaVersion: 1, course: title, language, students: [student] };
  // CI runners obey `##[` anywhere in a line. It can only be inside a string, which reads the same once escaped.
  return `${JSON.stringify(results, null, options.watch ? 0 : 2).replace(/(##(?:vso)?)\[/gi, "$1\\u005b")}\n`;
}

/** `focus`: the exercises that were just saved. */
export function printResult(graded: GradedStudent, request: CheckRequest, focus?: string[]): void {
  const { course, language, options } = request;
  if (options.json) process.stdout.write(resultsDocument(graded, request));
  else {
    const inKit = isKit(course.folder);
    process.stdout.write(
      renderCheckSummary(graded, { language, colour: supportsColour(process.stdout), focus, inKit }),
    );
    if (options.out) console.log(`\n${commandMessages[language].pageWritten(join(options.out, pageName))}`);
  }
  for (const { id, graderError } of graded.result.exercises) {
    if (graderError) console.error(`motif: ${id}: ${graderError.split("\n").map(safeLine).join("\n")}`);
  }
}
