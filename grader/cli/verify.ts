import { type Command, Option } from "commander";
import { exitCodes } from "./exit-codes.ts";
import { help } from "./language.ts";
import { type CourseOptions, positiveInteger, resolveCourseOptions, withCourseOptions } from "./options.ts";

interface VerifyFlags extends CourseOptions {
  mutants?: boolean;
  seed?: string;
  jobs?: number;
  json?: boolean;
  matrix?: boolean;
}

async function verify(flags: VerifyFlags): Promise<void> {
  const { course, exercises } = await resolveCourseOptions(flags);
  const [{ verifyCourse }, { renderVerification }, { renderMatrix }, { startProgress }, { palette, supportsColour }] =
    await Promise.all([
      import("../commands/verify/verify-course.ts"),
      import("../commands/verify/terminal.ts"),
      import("../commands/verify/matrix.ts"),
      import("../report/terminal/progress.ts"),
      import("../report/terminal/colour.ts"),
    ]);
  const progress = startProgress(exercises.length, "Verifying");
  const report = await verifyCourse(course, exercises, { ...flags, onExercise: progress.advance }).finally(
    progress.stop,
  );
  // With --matrix, standard output holds the table alone.
  const stream = flags.matrix ? process.stderr : process.stdout;
  if (flags.json) console.log(JSON.stringify(report, null, 2));
  else stream.write(renderVerification(report, palette(supportsColour(stream))));
  if (flags.matrix) process.stdout.write(renderMatrix(report));
  process.exitCode = report.passed ? exitCodes.done : exitCodes.notPassed;
}

export function register(program: Command): void {
  withCourseOptions(
    program.command("verify").description(help("prove that a course passes right code and fails wrong code")),
  )
    .option("--mutants", help("also check that small changes to each reference are caught"))
    .option("--seed <text>", help("also try the hidden cases that this seed draws"))
    .option("--jobs <n>", help("exercises at once (default: one for each core)"), positiveInteger)
    .option("--json", help("print the findings as JSON, and nothing else"))
    .addOption(
      new Option("--matrix", help("print which references pass as which exercises, in Markdown")).conflicts("json"),
    )
    .action(verify);
}
