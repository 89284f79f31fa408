// Loads one program in QuickJS and calls it.
import type { QuickJSHandle } from "quickjs-emscripten-core";
import { limits } from "../../../limits.ts";
import type { BatchResult, Call, Outcome, RunRequest } from "../../../protocol.ts";
import type { GuestSetup } from "../guest/setup.ts";
import type { Guest, Instance } from "./instance.ts";
import { moduleName, readOutcomes, siteInStack } from "./outcomes.ts";

const maxJobs = 1_000_000;

/** The batches of one request, each in a fresh context. */
export class LoadedProgram {
  readonly guest: Guest;
  /** Stands for all that `compile` reads. */
  private readonly key: string;

  constructor(
    readonly instance: Instance,
    private readonly request: RunRequest,
  ) {
    this.guest = request.traced ? instance.traced : instance.plain;
    this.key = JSON.stringify([request.traced, request.modules]);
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

  /** A factory for each module, or the syntax error. None of the student's code runs here. */
  private compile(): QuickJSHandle[] | Outcome {
    const { context } = this.guest;
    const { modules } = this.request;
    const factories: QuickJSHandle[] = [];
    for (const [index, module] of modules.entries()) {
      const result = context.evalCode(module.code, moduleName(index), { type: "global" });
      if (result.error) {
        const { message, stack } = context.dump(result.error) ?? {};
        return { kind: "syntax", error: String(message), site: siteInStack(stack, modules), steps: 0 };
      }
      factories.push(result.value);
    }
    return factories;
  }

  /** Resets the context and runs the top of the files. Gives the outcome if that fails. */
  private load(): Outcome | undefined {
    const factories = this.instance.reset(this.key, () => this.compile());
    if (!Array.isArray(factories)) return factories;
    const { context } = this.guest;
    const { modules, literals, names, acceptDefault, freeKeys, rules, maxStops, capture, maxEvents } = this.request;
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
      withUses: this.request.withUses,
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
    const json = JSON.stringify(calls.flatMap(({ args, fuel }) => [args, fuel]));
    const outcomes = this.invoke("run", this.guest.context.newString(json));
    // Without the memory to copy the output out, QuickJS gives an empty text.
    return outcomes.length === 0 && calls.length > 0 ? [{ kind: "limit", limit: "memory", steps: 0 }] : outcomes;
  }

  private eventLog(): Buffer {
    const { context, api } = this.guest;
    const copy = context.getArrayBuffer(context.getProp(context.getProp(api, "eventLog"), "buffer"));
    return copy.consume(({ value }) => Buffer.from(value));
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
    const outcomes = readOutcomes(output, this.request.modules, () => this.eventLog());
    if (!result.error) return outcomes;
    // The guest catches all that can be caught: this is an interruption, or no memory left to report with.
    const text = (name: string): string => context.getString(context.getProp(result.error, name));
    const interrupted = context.typeof(result.error) === "object" && text("message") === "interrupted";
    const site = interrupted ? siteInStack(text("stack"), this.request.modules) : undefined;
    return [...outcomes, { kind: "limit", limit: interrupted ? "steps" : "memory", site, steps: 0 }];
  }
}
