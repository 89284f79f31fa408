import { type Command, InvalidArgumentError } from "commander";
import type { MarkingOptions } from "../marks/plan.ts";
import { parseNumber } from "../marks/text.ts";
import { exitCodes, hasGraderError } from "./exit-codes.ts";
import { help } from "./language.ts";
import {
  type CourseOptions,
  positiveInteger,
  positiveNumber,
  resolveCourseOptions,
  withCourseOptions,
} from "./options.ts";

interface GradeOptions extends CourseOptions, MarkingOptions {
  out: string;
  jobs?: number;
  seed?: string;
  queue?: string;
  queueWait: number;
  points?: Record<string, number>;
}

function percentage(text: string): number {
  const value = parseNumber(text.replace(/%$/, ""));
  if (value === undefined || value > 100)
    throw new InvalidArgumentError(help("It must be a percentage, from 0 to 100."));
  return value;
}

function addPoints(text: string, points: Record<string, number> = {}): Record<string, number> {
  const [, id, amount = ""] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  const value = parseNumber(amount);
  if (value === undefined)
    throw new InvalidArgumentError(help("It must be an exercise and its points, as in some-exercise=3."));
  return { ...points, [id]: value };
}

async function grade(input: string, options: GradeOptions): Promise<void> {
  const { runGrade } = await import("../commands/grade/run-grade.ts");
  const queue = options.queue === undefined ? undefined : { url: options.queue, waitSeconds: options.queueWait };
  const { students } = await runGrade({ ...options, ...(await resolveCourseOptions(options)), input, queue });
  process.exitCode = students.some(hasGraderError) ? exitCodes.graderFault : exitCodes.done;
}

export function register(program: Command): void {
  const command = program
    .command("grade")
    .description(help("grade a class, and write its pages and marks"))
    .argument("<class>", help("an LMS download, or a folder with a folder or zip for each student"))
    .requiredOption("--out <dir>", help("where to write; a second run there grades only what changed"));
  withCourseOptions(command)
    .option("--jobs <n>", help("students graded at once (default: one for each core)"), positiveInteger)
    .option(
      "--seed <text>",
      help("draws the hidden cases (default: the one that --out remembers, else a new secret one)"),
    )
    .optionsGroup(help("Marks:"))
    .option("--roster <csv>", help("a Moodle grading worksheet, a Canvas gradebook or a class list, to fill in"))
    .option("--column <title>", help("the Canvas assignment, or the column of a class list, that takes the marks"))
    .option(
      "--out-of <n>",
      help("scale marks to this (default: the roster's maximum, else the points)"),
      positiveNumber,
    )
    .option("--points <id=n>", help("an exercise's points, in place of the course's; may be repeated"), addPoints)
    .option("--manual <csv>", help("your marks, comments and extensions (default: manual-marks.csv in --out)"))
    .option("--absent-zero", help("give 0, not a blank, to students on the roster who sent nothing"))
    .optionsGroup(help("Lateness:"))
    .option("--deadline <time>", help('such as "2026-03-02 23:59"'))
    .option("--late-penalty <percent>", help("taken off the score for each day started"), percentage)
    .option(
      "--timezone <zone>",
      help("of all times without an offset, such as Europe/Paris (default: this computer's)"),
    )
    .optionsGroup(help("Many machines:"))
    .option("--queue <url>", help("hand students to `motif worker` processes through this Redis server"))
    .option("--queue-wait <seconds>", help("how long Redis, or every worker, may be away"), positiveInteger, 20)
    .addHelpText("after", help("\nExample:\n  motif grade download.zip --roster Grades.csv --out-of 20 --out marks"))
    .action(grade);
}
