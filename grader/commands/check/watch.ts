// `motif check --watch`: one warm grader, and a verdict after each save.
import { UsageError } from "../../base/errors.ts";
import { visible } from "../../base/text.ts";

import { palette, supportsColour } from "../../report/terminal/colour.ts";
import { openGrader } from "../shared/open-grader.ts";
import { checkMessages } from "./messages.ts";
import { printResult } from "./print-result.ts";
import { Rechecker } from "./rechecker.ts";
import { type CheckRequest, exercisesToCheck, readWork } from "./request.ts";
import { SaveWatcher, type WorkOrError } from "./save-watcher.ts";
import { writeReports } from "./write-reports.ts";

export async function watch(request: CheckRequest): Promise<never> {
  const { paths, course, language, json } = request;
  const say = checkMessages[language];
  const paint = palette(supportsColour(process.stdout));
  const aside = (text: string): void => {
    if (!json) console.log(paint.dim(text));
  };
  const clear = (): void => {
    if (!json) console.clear();
  };
  const grader = openGrader({ course, exercises: course.exercises, language });
  const rechecker = new Rechecker(grader, course);

  async function show(reading: WorkOrError, first: boolean): Promise<void> {
    if (reading instanceof UsageError) throw reading;
    const { graded, regraded } = await rechecker.check(reading, exercisesToCheck(reading, request));
    await writeReports(graded, request);
    clear();
    if (!first && regraded.length > 0) aside(`${say.checkedAgain(regraded.join(", "))}\n`);
    printResult(graded, request, first ? [] : regraded);
  }

  // A wrong path at the start is wrong usage. Later, the file may come back.
  let reading: WorkOrError = await readWork(request);
  const saves = new SaveWatcher(paths, () => readWork(request));
  try {
    for (let first = true; ; first = false) {
      await show(reading, first).catch((error) => {
        if (!(error instanceof UsageError)) throw error;
        clear();
        console.error(`motif: ${visible(error.messageIn(language), true)}`);
      });
      aside(`\n${say.waiting(new Date().toTimeString().slice(0, 8))}`);
      reading = await saves.next(reading);
    }
  } finally {
    await Promise.all([saves.close(), grader.close()]);
  }
}
