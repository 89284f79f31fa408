// The sandbox subprocess. Its main thread only relays messages and keeps watch; thread.ts does the work.
// The watchdog measures processor time, so a loaded machine gives the same verdicts as an idle one.
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Reply } from "../protocol.ts";

const heartbeats = new Int32Array(new SharedArrayBuffer(4));
const thread = new Worker(join(__dirname, "thread.cjs"), {
  workerData: { heartbeats, codeCache: process.argv[2] },
  resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 96 },
});
let watchdog: NodeJS.Timeout | undefined;

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function end(): void {
  // process.exit would wait for a thread that is stuck in native code.
  process.kill(process.pid, "SIGKILL");
}

function endWith(reply: Reply): void {
  clearInterval(watchdog);
  process.send?.(JSON.stringify(reply), end);
}

function watch(seconds: number): void {
  let beats = Atomics.load(heartbeats, 0);
  let since = processorSeconds();
  watchdog = setInterval(() => {
    if (beats !== Atomics.load(heartbeats, 0)) {
      beats = Atomics.load(heartbeats, 0);
      since = processorSeconds();
    } else if (processorSeconds() - since > seconds) {
      endWith({ type: "exhausted" });
    }
  }, 250);
}

process.on("message", ({ json, seconds }: { json: string; seconds: number }) => {
  watch(seconds);
  thread.postMessage(json);
});
process.on("disconnect", end);
// Ctrl-C reaches the whole process group; the grader decides when this process ends.
process.on("SIGINT", () => {});

thread.on("message", (json: string) => {
  clearInterval(watchdog);
  process.send?.(json);
});
thread.on("error", (error: NodeJS.ErrnoException) => {
  endWith(
    error.code === "ERR_WORKER_OUT_OF_MEMORY" ? { type: "exhausted" } : { type: "fault", message: String(error.stack) },
  );
});
