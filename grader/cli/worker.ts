import type { Command } from "commander";
import { help } from "./language.ts";
import { positiveInteger, resolveCourseOptions } from "./options.ts";

async function work({ queue, jobs, ...options }: { queue: string; jobs?: number; course?: string }): Promise<void> {
  const [{ course }, { startWorker }] = await Promise.all([
    resolveCourseOptions(options),
    import("../commands/worker/run-worker.ts"),
  ]);
  const stop = await startWorker(queue, course, jobs);
  await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  await stop();
}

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
    .action(work);
}
