// The files that a check leaves: each one whole, and none over a file that Motif did not write.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { replaceFile, undefinedIfAbsent } from "../../base/files.ts";
import type { Language } from "../../base/language.ts";
import { inLanguage } from "../../course/text.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { classroomResult, classroomSchema } from "../../report/ci/classroom50.ts";
import { junitReport, junitSignature } from "../../report/ci/junit.ts";
import { explainWriteError } from "../shared/write-errors.ts";
import { writeFolder } from "../shared/write-folder.ts";
import { checkMessages } from "./messages.ts";
import { pageName, resultsDocument } from "./print-result.ts";
import type { CheckRequest } from "./request.ts";

async function writePageAndResults(out: string, graded: GradedStudent, request: CheckRequest): Promise<void> {
  const { course, language } = request;
  if (["grades.csv", ".motif"].every((name) => existsSync(join(out, name)))) {
    throw new UsageError(checkMessages[language].holdsClass(out));
  }
  const { renderStudentPage } = await import("../../report/html/student-page.ts");
  const files = {
    [pageName]: renderStudentPage(graded, { course: inLanguage(course.title, language), language }),
    "results.json": resultsDocument(graded, request),
  };
  for (const warning of await writeFolder(out, files, language)) console.error(warning);
}

/** An earlier report is known by `signature`. An empty file, as `mktemp` leaves, has nothing to lose. */
async function writeReport(path: string, text: string, signature: string, language: Language): Promise<void> {
  try {
    const found = await readFile(path, "utf8").catch(undefinedIfAbsent);
    if (found && !found.includes(signature)) throw new UsageError(checkMessages[language].foreignReport(path));
    await replaceFile(path, text);
  } catch (error) {
    throw explainWriteError(error, dirname(path), language);
  }
}

export async function writeReports(graded: GradedStudent, request: CheckRequest): Promise<void> {
  const { language, course } = request;
  const { out, junit, classroom50 } = request;
  if (out) await writePageAndResults(out, graded, request);
  if (junit) {
    const report = junitReport(graded, { course: inLanguage(course.title, language), language });
    await writeReport(junit, report, junitSignature, language);
  }
  // That format could only show a fault of ours as a zero.
  if (classroom50 && graded.result.score !== null) {
    await writeReport(classroom50, classroomResult(graded.result, process.env, new Date()), classroomSchema, language);
  }
}
