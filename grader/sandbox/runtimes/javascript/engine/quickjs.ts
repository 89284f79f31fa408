// Runs the batches of a request in QuickJS.
import { limits } from "../../../limits.ts";
import type { BatchResult, Call, RunRequest } from "../../../protocol.ts";
import { createInstance, type EngineFiles, type Guest, type Instance } from "./instance.ts";
import { LoadedProgram } from "./loaded-program.ts";

/** QuickJS polls every 10,000 jumps. This many polls without a step is a runaway built-in, such as a regular expression. */
const maxIdlePolls = 2000;
/** Reading the meter costs as much as a few hundred steps. */
const pollsPerReading = 20;

export class QuickJs {
  private instance?: Instance;
  private memoryMegabytes: number = limits.memoryMegabytes;
  private running?: Guest;
  private idlePollsAllowed = maxIdlePolls;
  private polls = { progress: 0, idle: 0 };

  constructor(
    private readonly files: EngineFiles,
    private readonly heartbeat: () => void,
  ) {}

  private async ready(): Promise<Instance> {
    const host = { shouldInterrupt: (): boolean => this.isStuck(), heartbeat: this.heartbeat };
    this.instance ??= await createInstance(this.files, this.memoryMegabytes, host);
    return this.instance;
  }

  /** An instance that cannot be wiped is thrown away. */
  wipe(): void {
    if (!this.instance?.wipe()) this.instance = undefined;
  }

  async run(request: RunRequest, memoryMegabytes: number): Promise<BatchResult[]> {
    if (memoryMegabytes !== this.memoryMegabytes) this.instance = undefined;
    this.memoryMegabytes = memoryMegabytes;
    const results: BatchResult[] = [];
    let loaded: LoadedProgram | undefined;
    for (const calls of request.batches) {
      const instance = await this.ready();
      if (loaded?.instance !== instance) loaded = new LoadedProgram(instance, request);
      // A file that does not load will not load the next time either.
      results.push(results[0]?.load ? results[0] : this.runBatch(loaded, request, calls));
    }
    return results;
  }

  private isStuck(): boolean {
    if (!this.running || ++this.polls.idle % pollsPerReading !== 0) return false;
    const { context, meter } = this.running;
    const progress = context.getProp(meter, "progress").consume(context.getNumber);
    if (progress !== this.polls.progress) this.polls = { progress, idle: 0 };
    return this.polls.idle > this.idlePollsAllowed;
  }

  private runBatch(loaded: LoadedProgram, request: RunRequest, calls: Call[]): BatchResult {
    this.running = loaded.guest;
    // Writing out a very long value takes no step either.
    this.idlePollsAllowed = maxIdlePolls + (request.maxValueLength ?? 0) / 1000;
    this.polls = { progress: 0, idle: 0 };
    try {
      return loaded.run(calls);
    } catch (error) {
      // A trap or a native stack overflow leaves the instance in no known state.
      if (!(error instanceof Error) || !["RuntimeError", "RangeError"].includes(error.name)) throw error;
      this.instance = undefined;
      return { outcomes: [{ kind: "limit", limit: error.name === "RangeError" ? "depth" : "memory", steps: 0 }] };
    } finally {
      this.running = undefined;
    }
  }
}
