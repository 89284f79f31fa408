import { join } from "node:path";
import { isKit } from "../../course/location.ts";
import { inLanguage } from "../../course/text.ts";
import type { GradedStudent, Results } from "../../judge/result.ts";
import { renderCheckSummary } from "../../report/terminal/check-summary.ts";
import { supportsColour } from "../../report/terminal/colour.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import { checkMessages } from "./messages.ts";
import type { CheckRequest } from "./request.ts";

export const pageName = "index.html";

/** One line in watch mode, so that a reader can tell the documents apart. */
export function resultsDocument({ result }: GradedStudent, { course, language, out, watch }: CheckRequest): string {
  const student = { ...result, report: out && pageName };
  const title = inLanguage(course.title, language);
  const results: Results = { schemaVersion: 1, course: title, language, students: [student] };
  // CI runners obey `##[` anywhere in a line. It can only be inside a string, which reads the same once escaped.
  return `${JSON.stringify(results, null, watch ? 0 : 2).replace(/(##(?:vso)?)\[/gi, "$1\\u005b")}\n`;
}

/** `focus`: the exercises that were just saved. */
export function printResult(graded: GradedStudent, request: CheckRequest, focus?: string[]): void {
  const { course, language, json, out } = request;
  if (json) process.stdout.write(resultsDocument(graded, request));
  else {
    const inKit = isKit(course.folder);
    process.stdout.write(
      renderCheckSummary(graded, { language, colour: supportsColour(process.stdout), focus, inKit }),
    );
    if (out) console.log(`\n${checkMessages[language].pageWritten(join(out, pageName))}`);
  }
  for (const { id, graderError } of graded.result.exercises) {
    if (graderError) console.error(`motif: ${id}: ${graderError.split("\n").map(safeLine).join("\n")}`);
  }
}
