// Runs the batches of a request in QuickJS.
import type { QuickJSHandle } from "quickjs-emscripten-core";
import { limits } from "../limits.ts";
import type { BatchResult, Call, GuestSetup, Outcome, RunRequest } from "../protocol.ts";
import { createInstance, type EngineFiles, type Guest, type Instance } from "./instance.ts";
import { moduleName, readOutcomes, siteInStack } from "./outcomes.ts";

/** QuickJS polls every 10,000 jumps. This many polls without a step is a runaway built-in, such as a regular expression. */
const maxIdlePolls = 2000;
const maxJobs = 1_000_000;

export class Engine {
  private instance?: Instance;
  private memoryMegabytes: number = limits.memoryMegabytes;
  private running?: Guest;
  private idlePollsAllowed = maxIdlePolls;
  private progress = { calls: 0, fuel: 0, idlePolls: 0 };

  /** `heartbeat` tells the watchdog that another call has begun. */
  constructor(
    private readonly files: EngineFiles,
    private readonly heartbeat: () => void,
  ) {}

  async run(request: RunRequest): Promise<BatchResult[]> {
    if (request.newInstance) {
      const { memoryMegabytes } = request.newInstance;
      if (memoryMegabytes !== this.memoryMegabytes || !this.instance?.wipe()) this.instance = undefined;
      this.memoryMegabytes = memoryMegabytes;
    }
    const results: BatchResult[] = [];
    for (const calls of request.batches) {
      this.instance ??= await createInstance(this.files, this.memoryMegabytes, () => this.isStuck());
      // A file that does not load will not load the next time either.
      results.push(results[0]?.load ? results[0] : this.runBatch(this.instance, request, calls));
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

  private runBatch(instance: Instance, request: RunRequest, calls: Call[]): BatchResult {
    const session = new Session(instance, request);
    this.running = session.guest;
    // Writing out a very long value takes no step either.
    this.idlePollsAllowed = maxIdlePolls + (request.maxValueLength ?? 0) / 1000;
    this.progress = { calls: 0, fuel: 0, idlePolls: 0 };
    this.heartbeat();
    try {
      return session.run(calls);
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

/** One batch in one context. */
class Session {
  readonly guest: Guest;

  constructor(
    private readonly instance: Instance,
    private readonly request: RunRequest,
  ) {
    this.guest = request.traced ? instance.traced : instance.plain;
  }

  run(calls: Call[]): BatchResult {
    const load = this.load();
    if (load) return { load, outcomes: [] };
    const outcomes = this.call(calls);
    if (!this.instance.runtime.hasPendingJob()) return { outcomes };
    // Promise jobs only run from the host, so such code starts again, one call at a time.
    this.load();
    outcomes.length = 0;
    let stops = 0;
    for (const call of calls) {
      const [returned] = this.call([call]);
      const stopped = this.settle();
      const outcome = stopped ?? returned;
      outcomes.push(outcome);
      if (outcome.kind === "limit" || outcome.kind === "rule") stops++;
      if (stops >= this.request.maxStops || this.instance.runtime.hasPendingJob()) break;
    }
    return { outcomes };
  }

  /** Resets the context and runs the top of the files. Gives the outcome if that fails. */
  private load(): Outcome | undefined {
    this.instance.reset();
    const { context } = this.guest;
    const { modules, literals, names, acceptDefault, freeKeys, rules, maxStops, capture, maxEvents } = this.request;
    const factories: QuickJSHandle[] = [];
    for (const [index, module] of modules.entries()) {
      const result = context.evalCode(module.code, moduleName(index), { type: "global" });
      if (result.error) {
        const { message, stack } = context.dump(result.error) ?? {};
        return { kind: "syntax", error: String(message), site: siteInStack(stack, modules), steps: 0 };
      }
      factories.push(result.value);
    }
    const imports = modules.map((module) => module.imports);
    const { loadSteps } = limits;
    const setup: GuestSetup = {
      literals,
      names,
      acceptDefault,
      freeKeys,
      rules,
      maxStops,
      capture,
      maxEvents,
      maxValueLength: this.request.maxValueLength,
      imports,
      loadSteps,
    };
    const failure = ([outcome]: Outcome[]): Outcome | undefined => (outcome.kind === "returned" ? undefined : outcome);
    return (
      failure(this.invoke("load", context.newString(JSON.stringify(setup)), ...factories)) ??
      this.settle() ??
      failure(this.invoke("find"))
    );
  }

  private call(calls: Call[]): Outcome[] {
    return this.invoke("run", this.guest.context.newString(JSON.stringify(calls)));
  }

  private settle(): Outcome | undefined {
    const { runtime } = this.instance;
    for (let jobs = 0; runtime.hasPendingJob(); jobs += 1000) {
      const ran = runtime.executePendingJobs(1000);
      const [stopped] = this.invoke("settle", this.guest.context.newNumber(ran.error ? 1 : ran.value));
      if (stopped) return stopped;
      if (jobs > maxJobs) return { kind: "limit", limit: "steps", steps: jobs };
    }
    return undefined;
  }

  private invoke(method: string, ...args: QuickJSHandle[]): Outcome[] {
    const { context, api } = this.guest;
    const result = context.callFunction(context.getProp(api, method), context.undefined, args);
    const output = result.error && method !== "run" ? "" : context.getString(context.getProp(api, "output"));
    const outcomes = readOutcomes(output, this.request.modules);
    if (!result.error) return outcomes;
    // The guest catches all that can be caught: this is an interruption, or no memory left to report with.
    const text = (name: string): string => context.getString(context.getProp(result.error, name));
    const interrupted = context.typeof(result.error) === "object" && text("message") === "interrupted";
    const site = interrupted ? siteInStack(text("stack"), this.request.modules) : undefined;
    return [...outcomes, { kind: "limit", limit: interrupted ? "steps" : "memory", site, steps: 0 }];
  }
}
