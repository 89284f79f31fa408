// One input with its expected value, and the verdict on one call.

import { canonical, sizeOf } from "../base/values/measure.ts";
import { fromWire, type Wire } from "../base/values/wire.ts";
import { type Answer, Flaw } from "../course/answer.ts";
import { CourseError } from "../course/course.ts";
import type { FunctionDefinition } from "../course/define.ts";
import type { Call, Outcome } from "../sandbox/protocol.ts";
import { show } from "../sandbox/runtimes/javascript/show.ts";
import type { Status } from "./result.ts";

/** As a pack stores it. `expected` is what the reference returned. */
export interface Case {
  args: Wire[];
  expected: Wire;
}

export interface Trial {
  source: Case;
  args: unknown[];
  /** As the answer reads it. */
  expected: unknown;
  size: number;
  hidden: boolean;
}

export interface Failure {
  trial: Trial;
  outcome: Outcome;
  status: Status;
  /** For a wrong value: as it was returned, and as the answer reads it (a Flaw where it cannot). */
  value?: { returned: unknown; read: unknown; flaw?: Flaw };
}

const equality: Answer = { read: (returned) => returned };

export function answerOf(definition: FunctionDefinition): Answer {
  return definition.answer ?? equality;
}

export function toTrial(definition: FunctionDefinition, source: Case, hidden = false): Trial {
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

export function assess(definition: FunctionDefinition, trial: Trial, outcome: Outcome): Failure | undefined {
  const failure = { trial, outcome, status: statusOf(outcome) };
  if (outcome.kind !== "returned") return failure;
  const answer = answerOf(definition);
  const returned = fromWire(outcome.value);
  const read = answer.read(returned, ...trial.args);
  if (read instanceof Flaw) return { ...failure, value: { returned, read, flaw: read } };
  const flaw = answer.check?.(read, trial.expected, ...trial.args);
  const right = answer.check ? !flaw : canonical(read) === canonical(trial.expected);
  return right ? undefined : { ...failure, value: { returned, read, flaw } };
}

export function ranOutOfSteps(outcome: Outcome): boolean {
  return outcome.kind === "limit" && outcome.limit === "steps";
}

/** Enough for a table of 65,536 entries for each character of the input. */
export function fullFuel(size: number): number {
  return Math.min(30_000_000, 200_000 + 80_000 * size);
}

/** For the many runs that only serve feedback. `peak` is the most steps that this code has taken on a finished call. */
export function probeFuel(size: number, peak: number): number {
  return Math.min(fullFuel(size), 1000 + 4 * peak + 100 * size);
}

export function callOn(trial: Trial, fuel: number = fullFuel(trial.size)): Call {
  return { args: trial.source.args, fuel };
}
