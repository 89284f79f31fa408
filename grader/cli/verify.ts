import { type Command, Option } from "commander";
import type { CourseRequest } from "../commands/shared/course-request.ts";
import type { VerifyRequest } from "../commands/verify/run-verify.ts";
import { exitCodes } from "./exit-codes.ts";
import { help } from "./language.ts";
import { type CourseOptions, positiveInteger, resolveCourseOptions, withCourseOptions } from "./options.ts";

export function register(program: Command): void {
  withCourseOptions(
    program.command("verify").description(help("prove that a course passes right code and fails wrong code")),
  )
    .option("--mutants", help("also check that small changes to each reference are caught"))
    .option("--seed <text>", help("also try the hidden cases that this seed draws"))
    .option("--seeds <n>", help("how many seeds to try (default: 3)"), positiveInteger)
    .option("--jobs <n>", help("exercises at once (default: one for each core)"), positiveInteger)
    .option("--json", help("print the findings as JSON, and nothing else"))
    .addOption(
      new Option("--matrix", help("print which references pass as which exercises, in Markdown")).conflicts("json"),
    )
    .action(async (options: CourseOptions & Omit<VerifyRequest, keyof CourseRequest>) => {
      const { runVerify } = await import("../commands/verify/run-verify.ts");
      const { passed } = await runVerify({ ...options, ...(await resolveCourseOptions(options)) });
      process.exitCode = passed ? exitCodes.done : exitCodes.notPassed;
    });
}
