import { type Command, Option } from "commander";
import { help } from "./language.ts";
import { type CourseOptions, withCourseOptions } from "./options.ts";

export interface CheckOptions extends CourseOptions {
  all?: boolean;
  json?: boolean;
  out?: string;
  watch?: boolean;
  junit?: string;
  github?: boolean;
  classroom50?: string;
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
    .action(async (paths: string[], options: CheckOptions) => {
      const { withEarlySubprocess } = await import("../sandbox/sandbox.ts");
      process.exitCode = await withEarlySubprocess(async () =>
        (await import("../commands/check/run-check.ts")).runCheck(paths, options),
      );
    });
}
