import type { Command } from "commander";
import { exitCodes } from "./exit-codes.ts";
import { help } from "./language.ts";
import { type CourseOptions, positiveNumber, resolveCourseOptions, withCourseOptions } from "./options.ts";

interface GradescopeOptions extends CourseOptions {
  out: string;
  seed?: string;
  outOf?: number;
}

export function register(program: Command): void {
  const exporter = program.command("export").description(help("package the course for a hosted grader"));
  withCourseOptions(exporter.command("gradescope").description(help("write the zip for a Gradescope autograder")))
    .option("--out <zip>", help("the file to write"), "autograder.zip")
    .option(
      "--seed <text>",
      help("draws the hidden cases (default: that of the zip being replaced, else a new secret one)"),
    )
    .option("--out-of <n>", help("the assignment's autograder points (default: the exercises' points)"), positiveNumber)
    .action(async (options: GradescopeOptions) => {
      const { exportAutograder } = await import("../commands/export/export-autograder.ts");
      console.log(await exportAutograder({ ...options, ...(await resolveCourseOptions(options)) }));
    });

  // What the zip's own scripts call.
  exporter
    .command("gradescope-run <root>", { hidden: true })
    .option("--prepare")
    .action(async (root: string, { prepare }: { prepare?: boolean }) => {
      const { prepareAutograder, runAutograder } = await import("../commands/export/run-autograder.ts");
      const faults = await (prepare ? prepareAutograder(root) : runAutograder(root));
      for (const fault of faults) console.error(fault);
      process.exitCode = faults.length > 0 ? exitCodes.graderFault : exitCodes.done;
    });
}
