// Runs the batches of a request in QuickJS.
import { limits } from "../../../limits.ts";
import type { BatchResult, Call, RunRequest } from "../../../protocol.ts";
import { createInstance, type EngineFiles, type Guest, type Instance } from "./instance.ts";
import { LoadedProgram } from "./loaded-program.ts";

/** QuickJS polls every 10,000 jumps. This many polls without a step is a runaway built-in, such as a regular expression. */
const maxIdlePolls = 2000;

export class QuickJs {
  private instance?: Instance;
  private memoryMegabytes: number = limits.memoryMegabytes;
  private running?: Guest;
  private idlePollsAllowed = maxIdlePolls;
  private progress = { calls: 0, fuel: 0, idlePolls: 0 };

  constructor(
    private readonly files: EngineFiles,
    private readonly heartbeat: () => void,
  ) {}

  /** An instance that cannot be wiped is thrown away. */
  wipe(memoryMegabytes: number): void {
    if (memoryMegabytes !== this.memoryMegabytes || !this.instance?.wipe()) this.instance = undefined;
    this.memoryMegabytes = memoryMegabytes;
  }

  async run(request: RunRequest): Promise<BatchResult[]> {
    const results: BatchResult[] = [];
    let loaded: LoadedProgram | undefined;
    for (const calls of request.batches) {
      this.instance ??= await createInstance(this.files, this.memoryMegabytes, () => this.isStuck());
      if (loaded?.instance !== this.instance) loaded = new LoadedProgram(this.instance, request);
      // A file that does not load will not load the next time either.
      results.push(results[0]?.load ? results[0] : this.runBatch(loaded, request, calls));
    }
    return results;
  }

  private isStuck(): boolean {
    if (!this.running) return false;
    const { context, meter } = this.running;
    const read = (name: string): number => context.getProp(meter, name).consume(context.getNumber);
    const [calls, fuel] = [read("calls"), read("fuel")];
    if (calls !== this.progress.calls) this.heartbeat();
    const idle = calls === this.progress.calls && fuel === this.progress.fuel;
    this.progress = { calls, fuel, idlePolls: idle ? this.progress.idlePolls + 1 : 0 };
    return this.progress.idlePolls > this.idlePollsAllowed;
  }

  private runBatch(loaded: LoadedProgram, request: RunRequest, calls: Call[]): BatchResult {
    this.running = loaded.guest;
    // Writing out a very long value takes no step either.
    this.idlePollsAllowed = maxIdlePolls + (request.maxValueLength ?? 0) / 1000;
    this.progress = { calls: 0, fuel: 0, idlePolls: 0 };
    this.heartbeat();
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
