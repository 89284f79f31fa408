import type { Command } from "commander";
import { type CourseOptions, withCourseOptions } from "./options.ts";

export interface CheckOptions extends CourseOptions {
  json?: boolean;
  out?: string;
}

export function register(program: Command): void {
  withCourseOptions(program.command("check").description("check one student's work"))
    .argument("[path...]", "files, or a folder or zip of them (default: this folder)")
    .option("--json", "print the results as JSON, and nothing else")
    .option("--out <dir>", "write the feedback page and results.json there")
    .addHelpText("after", "\nWithout --exercise, it checks the exercises whose files it finds.")
    .action(async (paths: string[], options: CheckOptions) => {
      const { runCheck } = await import("../check/run-check.ts");
      process.exitCode = await runCheck(paths.length > 0 ? paths : ["."], options);
    });
}
