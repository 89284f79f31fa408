// One call of the student's function on an input of their choice: its answer, its figure and its replay.
import { sizeOf } from "../../base/values/measure.ts";
import { fromWire, toWire } from "../../base/values/wire.ts";
import { Flaw } from "../../course/answer.ts";
import type { ExerciseDefinition } from "../../course/define.ts";
import { toCounterexample } from "../../judge/counterexample.ts";
import { explain } from "../../judge/explain.ts";
import type { FunctionVerdict } from "../../judge/judge-function.ts";
import type { TestSuite } from "../../judge/pack/pack.ts";
import { indexOfInput } from "../../judge/replay/reference-runs.ts";
import { replayCall } from "../../judge/replay/replay-call.ts";
import type { Counterexample } from "../../judge/result.ts";
import type { Runner } from "../../judge/runner.ts";
import {
  answerOf,
  assess,
  type Failure,
  fullFuel,
  statusOf,
  type TestCase,
  toTestCase,
} from "../../judge/test-case.ts";
import type { Trace } from "../../report/replay/trace.ts";
import type { Call, Outcome } from "../../sandbox/protocol.ts";
import { outsideContract, type Target } from "./arguments.ts";
import { traceMessages } from "./messages.ts";

export interface Tracing extends Target {
  exercise: ExerciseDefinition;
  suite: TestSuite;
  /** Off where the runner holds the reference, for want of a student's answer. */
  ofStudent: boolean;
}

/** Enough for the widest table of one character for each code, and soon spent by an endless loop. */
const fuelWhenEndless = 400_000;

async function testCaseFor(
  runner: Runner,
  tracing: Tracing,
  call: Call,
  args: unknown[],
): Promise<TestCase | undefined> {
  const { cases, reference, definition, cost } = tracing.suite;
  const packed = [...cases, ...(cost?.families.flatMap(({ points }) => points) ?? [])];
  const known = packed[indexOfInput(packed, call.args)];
  if (known || !reference) return known && toTestCase(definition, known);
  const [outcome] = (await runner.on(reference.program).run([call])).outcomes;
  if (outcome?.kind !== "returned") throw outsideContract(tracing, args);
  return toTestCase(definition, { args: call.args, expected: outcome.value });
}

function describe(verdict: FunctionVerdict, runner: Runner, { exercise, suite, language }: Tracing): Trace {
  const context = { exercise, suite, program: runner.program, language, detailed: true };
  const { message, location, counterexample } = explain(verdict, context);
  return { judged: "wrong", message, location, example: counterexample };
}

/** Without the expected answer, a tree can still be drawn, but nothing is marked or measured against it. */
function withoutExpected(example: Counterexample | undefined): Counterexample | undefined {
  const figure = example?.figure?.kind === "tree" ? { ...example.figure, bits: undefined } : undefined;
  return example && { ...example, expected: "", figure };
}

function judge(runner: Runner, tracing: Tracing, outcome: Outcome, call: Call, known: TestCase | undefined): Trace {
  const { suite, definition, language, id, ofStudent } = tracing;
  const say = traceMessages[language];
  const args = call.args.map((arg) => fromWire(arg));
  const returned = outcome.kind === "returned" ? fromWire(outcome.value) : undefined;
  const read = outcome.kind === "returned" ? answerOf(definition).read(returned, ...args) : undefined;
  const testCase = known ?? {
    source: { args: call.args, expected: null },
    args,
    expected: read,
    size: 0,
    hidden: false,
  };
  const judgeable = known || outcome.kind !== "returned" || read instanceof Flaw;
  const shown = (failure: Failure): NonNullable<FunctionVerdict["shown"]> => ({
    failure,
    withheld: false,
    keepsState: false,
  });
  const failure = judgeable ? assess(definition, testCase, outcome) : undefined;
  if (failure) {
    const trace = describe({ status: failure.status, shown: shown(failure) }, runner, tracing);
    return known ? trace : { ...trace, example: withoutExpected(trace.example) };
  }
  const answered = shown({ testCase, outcome, status: "passed", value: { returned, read } });
  const example = toCounterexample(suite, answered, runner.runtime, language);
  if (!known) return { judged: "unknown", message: say.noExpected, example: withoutExpected(example) };
  if (ofStudent) return { judged: "right", message: say.right, example };
  const figure = example.figure?.kind === "tree" ? { ...example.figure, bits: undefined } : undefined;
  return { judged: "unknown", message: say.referenceOnly(id), example: { ...example, actual: undefined, figure } };
}

export async function traceCall(runner: Runner, tracing: Tracing, args: unknown[]): Promise<Trace> {
  const call = { args: args.map(toWire), fuel: fullFuel(sizeOf(args)) };
  const testCase = await testCaseFor(runner, tracing, call, args);
  const { load, outcomes } = await runner.run([call], { capture: true });
  if (load) return describe({ status: statusOf(load), load }, runner, tracing);
  const [outcome] = outcomes;
  const fuel = outcome.kind === "limit" ? fuelWhenEndless : call.fuel;
  const replay = await replayCall(runner, tracing.suite, { ...call, fuel }, tracing.ofStudent);
  return { ...judge(runner, tracing, outcome, call, testCase), replay };
}
