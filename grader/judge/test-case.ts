// One input with its expected value, and the verdict on one call.
import { canonical, sizeOf } from "../base/values/measure.ts";
import { fromWire, sameWire, type Wire } from "../base/values/wire.ts";
import { type Answer, Flaw } from "../course/answer.ts";
import { CourseError } from "../course/course.ts";
import type { FunctionDefinition } from "../course/define.ts";
import { show } from "../course/notation.ts";
import type { Call, Outcome } from "../sandbox/protocol.ts";
import type { Status } from "./result.ts";

/** As a pack stores it. `expected` is what the reference returned. */
export interface PackedCase {
  args: Wire[];
  expected: Wire;
}

export interface TestCase {
  source: PackedCase;
  args: unknown[];
  /** As the answer reads it. */
  expected: unknown;
  size: number;
  hidden: boolean;
}

export interface Failure {
  testCase: TestCase;
  outcome: Outcome;
  status: Status;
  /** For a wrong value: as it was returned, and as the answer reads it (a Flaw where it cannot). */
  value?: { returned: unknown; read: unknown; flaw?: Flaw };
}

const equality: Answer = { read: (returned) => returned };

export function answerOf(definition: FunctionDefinition): Answer {
  return definition.answer ?? equality;
}

export function toTestCase(definition: FunctionDefinition, source: PackedCase, hidden = false): TestCase {
  const args = source.args.map((arg) => fromWire(arg));
  const expected = answerOf(definition).read(fromWire(source.expected), ...args);
  if (expected instanceof Flaw) {
    throw new CourseError(`answer.read refuses what the reference returns on ${show(args)} (${expected.id}).`);
  }
  return { source, args, expected, size: sizeOf(args), hidden };
}

export function statusOf(outcome: Outcome): Status {
  switch (outcome.kind) {
    case "returned":
      return "wrong-answer";
    case "threw":
      return "runtime-error";
    case "limit":
      // No right answer is too large to leave the sandbox.
      return outcome.limit === "output" ? "wrong-answer" : "limit-exceeded";
    case "rule":
      return "rule-violation";
    default:
      return "compile-error";
  }
}

/** Most answers are written just as the reference's, which its pack has checked. */
export function assess(definition: FunctionDefinition, testCase: TestCase, outcome: Outcome): Failure | undefined {
  const isExpected = outcome.kind === "returned" && sameWire(outcome.value, testCase.source.expected);
  return isExpected ? undefined : assessInFull(definition, testCase, outcome);
}

export function assessInFull(
  definition: FunctionDefinition,
  testCase: TestCase,
  outcome: Outcome,
): Failure | undefined {
  const failure = { testCase, outcome, status: statusOf(outcome) };
  if (outcome.kind !== "returned") return failure;
  const answer = answerOf(definition);
  const returned = fromWire(outcome.value);
  const read = answer.read(returned, ...testCase.args);
  if (read instanceof Flaw) return { ...failure, value: { returned, read, flaw: read } };
  const flaw = answer.check?.(read, testCase.expected, ...testCase.args);
  const right = answer.check ? !flaw : canonical(read) === canonical(testCase.expected);
  return right ? undefined : { ...failure, value: { returned, read, flaw } };
}

export function ranOutOfSteps(outcome: Outcome): boolean {
  return outcome.kind === "limit" && outcome.limit === "steps";
}

/** Enough for a table of 65,536 entries for each character of the input. */
export function fullFuel(size: number): number {
  return Math.min(30_000_000, 200_000 + 80_000 * size);
}

/** For the many runs that only serve feedback. `peakSteps` is the most steps that this code has taken on a finished call. */
export function probeFuel(size: number, peakSteps: number): number {
  return Math.min(fullFuel(size), 1000 + 4 * peakSteps + 100 * size);
}

export function callOn(testCase: TestCase, fuel: number = fullFuel(testCase.size)): Call {
  return { args: testCase.source.args, fuel };
}
