import type { Command } from "commander";
import { help } from "./language.ts";
import { type CourseOptions, resolveCourseOptions, withCourse } from "./options.ts";

export function register(program: Command): void {
  withCourse(program.command("list").description(help("list the course's exercises")))
    .option("--json", help("print an array of objects, each with its id"))
    .action(async (options: CourseOptions & { json?: boolean }) => {
      const { runList } = await import("../commands/list/run-list.ts");
      runList({ ...options, ...(await resolveCourseOptions(options)) });
    });
}
