// Single runs on a text far larger than grading ever uses, with limits to match.
import { toWire } from "../../base/values/wire.ts";
import type { FunctionDefinition } from "../../course/define.ts";
import type { Runner, RunOptions } from "../../judge/runner.ts";
import type { Entry } from "../../report/race/result.ts";
import type { Outcome } from "../../sandbox/protocol.ts";

export interface Input {
  text: string;
  pattern: string;
}

export interface TimedRun {
  outcome: Outcome;
  milliseconds: number;
}

// docs/replay.md states these limits.
export const raceLimits = { memoryMegabytes: 1024, seconds: 600, steps: 400_000_000, matches: 2_000_000 } as const;
const maxValueLength = 32_000_000;
const shortRunMs = 150;
/** Below the few turns that the sandbox grants after the fuel is gone. */
const noFuel = -1_000_000;

export class RaceRunner {
  constructor(
    private readonly runner: Runner,
    private readonly definition: FunctionDefinition,
  ) {
    runner.sandbox.wipeBeforeNextRun(raceLimits.memoryMegabytes);
  }

  async run({ text, pattern }: Input, fuel: number, options: RunOptions = { maxValueLength }): Promise<TimedRun> {
    const args = (this.definition.race?.(text, pattern) ?? []).map(toWire);
    const start = performance.now();
    const { load, outcomes } = await this.runner.run([{ args, fuel }], { seconds: raceLimits.seconds, ...options });
    return { outcome: load ?? outcomes[0], milliseconds: performance.now() - start };
  }

  /** The best of a few runs where they are short, less a run without fuel, which only hands the text over. */
  async time(input: Input, first: TimedRun, fuel: number): Promise<number> {
    const best = async (runs: number, given: number, known: number): Promise<number> => {
      const times = [known];
      for (let run = 0; run < runs; run++) times.push((await this.run(input, given)).milliseconds);
      return Math.min(...times);
    };
    const whole = await best(first.milliseconds < shortRunMs ? 3 : 0, fuel, first.milliseconds);
    const handover = await best(2, noFuel, Infinity);
    return Math.max(0, Math.round((whole - handover) * 10) / 10);
  }

  /** On the whole text where that is affordable; else on its start, and scaled. */
  async count(
    input: Input,
    steps: number,
    mostTracedSteps: number,
  ): Promise<Pick<Entry, "comparisons" | "comparisonsSampledOn">> {
    const whole = input.text.length;
    const affordable = steps <= mostTracedSteps ? whole : Math.ceil((whole * mostTracedSteps) / steps);
    for (const length of [affordable, Math.ceil(affordable / 8)]) {
      const sample = { ...input, text: input.text.slice(0, length) };
      // Its positions are not needed: with no room for them, none is sent.
      const { outcome } = await this.run(sample, raceLimits.steps, { traced: true, maxValueLength: 0 });
      const finished = outcome.kind === "returned" || (outcome.kind === "limit" && outcome.limit === "output");
      if (!finished || outcome.comparisons === undefined) continue;
      if (length === whole) return { comparisons: outcome.comparisons };
      return { comparisons: Math.round((outcome.comparisons * whole) / length), comparisonsSampledOn: length };
    }
    return {};
  }
}
