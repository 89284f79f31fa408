// The sandbox subprocess. Its main thread only keeps watch; thread.ts does the work.
// The watchdog measures processor time, so a loaded machine gives the same verdicts as an idle one.
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { limits } from "../limits.ts";
import type { Answer } from "../protocol.ts";
import { forbidThreads } from "./forbid-threads.ts";
import { Gauges } from "./gauges.ts";

const watchMilliseconds = 50;

const gauges = new Gauges();

const thread = new Worker(join(__dirname, "thread.cjs"), {
  workerData: { gauges: gauges.memory, codeCache: process.argv[2] },
  resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: limits.heapMegabytes, maxYoungGenerationSizeMb: 48 },
  // Otherwise Node opens the standard streams, and the thread's writes no longer block.
  stdout: true,
  stderr: true,
});

forbidThreads();

function end(): void {
  // process.exit would wait for a thread that is stuck in native code.
  process.kill(process.pid, "SIGKILL");
}

function endWith(answer: Answer): void {
  clearInterval(watchdog);
  process.send?.(JSON.stringify({ ...answer, ...gauges.usage() }), end);
}

const watchdog = setInterval(() => {
  const stop = gauges.exceeded();
  if (stop && gauges.claimAnswer()) endWith({ type: "stopped", stop, part: gauges.part });
}, watchMilliseconds);

process.on("disconnect", end);
// Ctrl-C reaches the whole process group; the grader decides when this process ends.
process.on("SIGINT", () => {});

thread.on("error", (error: NodeJS.ErrnoException) => {
  endWith(
    error.code === "ERR_WORKER_OUT_OF_MEMORY"
      ? { type: "stopped", stop: "memory", part: gauges.part }
      : { type: "fault", message: String(error.stack) },
  );
});
