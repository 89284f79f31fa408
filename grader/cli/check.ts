import { existsSync } from "node:fs";
import { type Command, Option } from "commander";
import type { CheckRequest } from "../commands/check/request.ts";
import type { StudentResult } from "../judge/result.ts";
import { exitCodes, hasGraderError } from "./exit-codes.ts";
import { help } from "./language.ts";
import { type CourseOptions, resolveCourseOptions, withCourseOptions } from "./options.ts";

type CheckOptions = CourseOptions & Omit<CheckRequest, "paths" | "course" | "language" | "named"> & { all?: boolean };

/** An argument that is no path may be an exercise's id: `npm test some-id` needs no `--`, which PowerShell drops. */
async function requestFrom(words: string[], options: CheckOptions): Promise<CheckRequest> {
  const present = words.filter((word) => existsSync(word));
  const onlyIds = words.every((word) => /^[a-z0-9-]+$/.test(word));
  const work = present.length === 0 && onlyIds ? ["."] : present;
  const { course, exercises, language } = await resolveCourseOptions(options, work);
  const ids = words.filter((word) => !existsSync(word) && course.exercises.some(({ id }) => id === word));
  const paths = words.filter((word) => !ids.includes(word));
  const listed = course.exercises.filter(
    (exercise) => ids.includes(exercise.id) || (options.exercise && exercises.includes(exercise)),
  );
  const named = listed.length > 0 ? listed : options.all ? exercises : undefined;
  return { ...options, paths: paths.length > 0 ? paths : ["."], course, language, named };
}

function exitCodeOf(result: StudentResult): number {
  if (hasGraderError(result)) return exitCodes.graderFault;
  return result.exercises.every(({ status }) => status === "passed") ? exitCodes.done : exitCodes.notPassed;
}

export function register(program: Command): void {
  withCourseOptions(program.command("check").description(help("check one student's work")))
    .argument("[path...]", help("files, a folder or zip of them, or exercise ids (default: this folder)"))
    .option("--all", help("check every exercise, even one that has no file"))
    .option("--json", help("print the results as JSON, and nothing else"))
    .option("--out <dir>", help("write the feedback page and results.json there"))
    .addOption(new Option("--watch", help("check again whenever a file is saved")).conflicts(["github", "classroom50"]))
    .option("--junit <file>", help("write a JUnit XML report"))
    .option("--github", help("annotate the code and write the job summary, on GitHub Actions"))
    .option("--classroom50 <file>", help("write Classroom 50's result.json"))
    .addHelpText("after", help("\nWithout --exercise or --all, it checks the exercises whose files it finds."))
    .action(async (words: string[], options: CheckOptions) => {
      const { runCheck } = await import("../commands/check/run-check.ts");
      process.exitCode = exitCodeOf(await runCheck(await requestFrom(words, options)));
    });
}
