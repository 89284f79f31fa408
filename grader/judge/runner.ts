import type { ExerciseDefinition } from "../course/define.ts";
import { declarationsOf, type Program } from "../sandbox/program.ts";
import type { BatchResult, Call } from "../sandbox/protocol.ts";
import type { Runtime } from "../sandbox/runtime.ts";
import { runtimeOf } from "../sandbox/runtimes/index.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";

export interface RunOptions {
  /** Count comparisons too. */
  traced?: boolean;
  /** A batch ends once this many calls have been stopped. */
  maxStops?: number;
  capture?: boolean;
  maxEvents?: number;
  withUses?: boolean;
  maxValueLength?: number;
  /** Processor time for one call, where the usual limit is too short. */
  seconds?: number;
}

/** Calls one function of one program. */
export class Runner {
  readonly runtime: Runtime;

  constructor(
    readonly sandbox: Sandbox,
    readonly program: Program,
    private readonly exercise: ExerciseDefinition,
    readonly name: string,
  ) {
    this.runtime = runtimeOf(program[0].path);
  }

  /** Each batch has a fresh context. */
  async runBatches(batches: Call[][], options: RunOptions = {}): Promise<BatchResult[]> {
    const { program, exercise, name } = this;
    const { traced = false, maxStops = 1, capture = false, maxEvents = 0, withUses = false } = options;
    const snakeCase = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    const reply = await this.sandbox.ask(
      {
        type: "run",
        runtime: this.runtime.id,
        modules: program.map(({ index, lines, imports, ...file }) => ({
          file: index,
          code: traced ? file.traced : file.plain,
          lines,
          imports,
        })),
        literals: traced ? program.flatMap((file) => file.literals) : [],
        names: [...new Set([name, snakeCase, ...declarationsOf(program[0], name).map((declared) => declared.name)])],
        freeKeys: exercise.freeKeys ?? false,
        acceptDefault: Object.keys(exercise.functions).length === 1,
        rules: (exercise.rules ?? []).map(({ stringMethods = [], builtInSearch = false }) => ({
          stringMethods,
          builtInSearch,
        })),
        batches,
        traced,
        maxStops,
        capture,
        maxEvents,
        withUses,
        maxValueLength: options.maxValueLength,
      },
      options.seconds,
    );
    if (reply.type === "run") return reply.batches;
    // The watchdog cannot tell which call it ended.
    const limit = reply.stop === "memory" ? "memory" : "time";
    return batches.map(() => ({ load: { kind: "limit", limit, steps: 0 }, outcomes: [] }));
  }

  async run(calls: Call[], options?: RunOptions): Promise<BatchResult> {
    return (await this.runBatches([calls], options))[0];
  }

  /** The same function, with strings costing nothing as keys. */
  withFreeKeys(): Runner {
    return new Runner(this.sandbox, this.program, { ...this.exercise, freeKeys: true }, this.name);
  }

  /** The same function of another program. */
  on(program: Program): Runner {
    return new Runner(this.sandbox, program, this.exercise, this.name);
  }
}
