import { type Command, InvalidArgumentError, Option } from "commander";
import type { FolderOptions } from "../commands/grade/store/options-file.ts";
import { parseNumber } from "../marks/text.ts";
import { noteNamedCourse, vetRememberedCourse } from "./course-folder.ts";
import { exitCodes, hasGraderError } from "./exit-codes.ts";
import { help } from "./language.ts";
import { commaList, positiveInteger, positiveNumber, resolveCourseOptions, withCourseOptions } from "./options.ts";

interface GradeOptions extends FolderOptions {
  out: string;
  forget?: string[];
  add?: boolean;
  replace?: boolean;
  jobs?: number;
  seed?: string;
  queue?: string;
  queueWait: number;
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

async function grade(input: string | undefined, given: GradeOptions): Promise<void> {
  const { recallOptions } = await import("../commands/grade/options/recall.ts");
  const { runGrade } = await import("../commands/grade/run-grade.ts");
  const recalled = await recallOptions(given.out, given, given.forget);
  const options = { ...given, ...recalled.options };
  const queue = options.queue === undefined ? undefined : { url: options.queue, waitSeconds: options.queueWait };
  const work = input === undefined ? [] : [input];
  if (given.course === undefined && options.course) await vetRememberedCourse(options.course, given.out, work);
  const request = await resolveCourseOptions(options, work);
  if (given.course !== undefined) await noteNamedCourse(request.course.folder, given.out);
  const { students } = await runGrade({ ...options, ...request, input, queue, recalled });
  process.exitCode = students.some(hasGraderError) ? exitCodes.graderFault : exitCodes.done;
}

export function register(program: Command): void {
  const command = program
    .command("grade")
    .description(help("grade a class, and write its pages and marks"))
    .argument(
      "[class]",
      help("an LMS download, or a folder with a folder or zip for each student (default: the work that --out holds)"),
    )
    .requiredOption("--out <dir>", help("the assignment's folder; it remembers the options and the students"));
  withCourseOptions(command)
    .option("--jobs <n>", help("students graded at once (default: one for each core)"), positiveInteger)
    .option(
      "--seed <text>",
      help("draws the hidden cases (default: the one that --out remembers, else a new secret one)"),
    )
    .option("--ungraded <id>", help("an exercise that the class also sends, and that is known not to count"), commaList)
    .option("--similarity", help("also write a report on work that looks copied; it changes no mark"))
    .optionsGroup(help("Later runs:"))
    .option(
      "--forget <option>",
      help("clear a remembered option, such as deadline, or all; may be repeated"),
      commaList,
    )
    .option("--add", help("keep every student whom the download lacks, even those taken out of that very folder"))
    .addOption(
      new Option("--replace", help("make the download the whole class, and drop the students whom it lacks")).conflicts(
        "add",
      ),
    )
    .optionsGroup(help("Marks:"))
    .option("--roster <file>", help("your platform's worksheet or gradebook, or a class list, as CSV or .xlsx"))
    .option("--column <title>", help("the column of the gradebook or the list that takes the marks"))
    .option(
      "--out-of <n>",
      help("scale marks to this (default: the roster's maximum, else the points)"),
      positiveNumber,
    )
    .option("--points <id=n>", help("an exercise's points, in place of the course's; may be repeated"), addPoints)
    .option("--manual <csv>", help("your marks, comments and extensions (default: manual-marks.csv in --out)"))
    .option("--absent-zero", help("give 0, not a blank, to students on the roster who sent nothing and have no mark"))
    .optionsGroup(help("Lateness:"))
    .option("--deadline <time>", help('such as "2026-03-02 23:59"'))
    .option("--late-penalty <percent>", help("taken off the score for each day started"), percentage)
    .option("--grace <length>", help("work this little late, such as 15m or 2h, is on time"))
    .option("--late-cap <percent>", help("the most that --late-penalty takes off"), percentage)
    .option("--cutoff <time>", help("later work earns 0; a time, or a length after the deadline such as 3d"))
    .addOption(
      new Option("--date-order <order>", help("whether 02/03/2026 has the day or the month first")).choices([
        "dmy",
        "mdy",
      ]),
    )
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
