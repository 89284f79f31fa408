import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { commandMessages } from "../../templates/messages/commands.ts";
import type { CheckOptions } from "../cli/check.ts";
import { exitCodes } from "../cli/exit-codes.ts";
import { resolveCourseOptions } from "../cli/options.ts";
import { inLanguage } from "../course/define.ts";
import { UsageError } from "../errors.ts";
import { problemsWith } from "../intake/match.ts";
import { readStudent } from "../intake/read-student.ts";
import { exercisesFound, wantedBy } from "../judge/files-for.ts";
import { openGrader } from "../judge/open-grader.ts";
import type { Results } from "../judge/result.ts";
import { renderCheckSummary } from "../report/terminal/check-summary.ts";
import { supportsColour } from "../report/terminal/colour.ts";

/** Gives the exit code. */
export async function runCheck(paths: string[], options: CheckOptions): Promise<number> {
  const { course, exercises: named, language } = await resolveCourseOptions(options);
  const say = commandMessages[language];
  const submission = await readStudent(paths);
  const exercises = options.exercise ? named : exercisesFound(submission, course);
  if (exercises.length === 0) {
    const causes = problemsWith(submission, wantedBy(course))
      .map((problem) => `\n${problem[language]}`)
      .join("");
    throw new UsageError(say.nothingToCheck(paths.join(", "), `${course.exercises[0]?.id}.ts`) + causes);
  }
  const grader = openGrader({ course, exercises, language });
  const graded = await grader.grade(submission).finally(grader.close);
  const title = inLanguage(course.title, language);
  const student = { ...graded.result, report: options.out && "index.html" };
  const results: Results = { schemaVersion: 1, course: title, language, students: [student] };
  const json = `${JSON.stringify(results, null, 2)}\n`;
  if (options.out) {
    const { renderStudentPage } = await import("../report/html/student-page.ts");
    await mkdir(options.out, { recursive: true });
    await writeFile(join(options.out, "index.html"), renderStudentPage(graded, { course: title, language }));
    await writeFile(join(options.out, "results.json"), json);
  }
  process.stdout.write(
    options.json ? json : renderCheckSummary(graded, { language, colour: supportsColour(process.stdout) }),
  );
  if (options.out && !options.json) console.log(say.pageWritten(join(options.out, "index.html")));
  const statuses = student.exercises.map(({ status }) => status);
  if (statuses.includes("grader-error")) return exitCodes.graderFault;
  return statuses.every((status) => status === "passed") ? exitCodes.done : exitCodes.notPassed;
}
