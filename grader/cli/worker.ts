import type { Command } from "commander";
import { help } from "./language.ts";
import { type CourseOptions, positiveInteger, resolveCourseOptions } from "./options.ts";

export function register(program: Command): void {
  program
    .command("worker")
    .description(help("grade the students that `motif grade --queue` hands out"))
    .requiredOption("--queue <url>", help("the Redis server, as redis://[user:password@]host[:port]"))
    .option(
      "--course <dir>",
      help("the course, the same as the teacher's (default: the one in this folder, else the bundled one)"),
    )
    .option("--jobs <n>", help("students graded at once (default: one for each core)"), positiveInteger)
    .action(async (options: CourseOptions & { queue: string; jobs?: number }) => {
      const { runWorker } = await import("../commands/worker/run-worker.ts");
      await runWorker({ ...options, ...(await resolveCourseOptions(options)) });
    });
}
