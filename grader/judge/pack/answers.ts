// Has the reference answer an author's inputs.

import { describeError } from "../../base/errors.ts";
import type { SourceFile } from "../../base/source-file.ts";
import { clip } from "../../base/text.ts";
import { sizeOf } from "../../base/values/measure.ts";
import { toWire } from "../../base/values/wire.ts";
import { CallbackError } from "../../course/callbacks.ts";
import { type Course, CourseError, type Exercise } from "../../course/course.ts";
import type { FunctionDefinition } from "../../course/define.ts";
import { readReference, readVariants } from "../../course/exercise-files.ts";
import { showCall } from "../../course/notation.ts";
import { compileAlone } from "../../sandbox/compile.ts";
import type { Program } from "../../sandbox/program.ts";
import type { Outcome } from "../../sandbox/protocol.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import type { Runner } from "../runner.ts";
import { assess, assessInFull, fullFuel, type PackedCase, toTestCase } from "../test-case.ts";

export async function compileCourseFile(sandbox: Sandbox, file: SourceFile): Promise<Program> {
  const program = await compileAlone(sandbox, file);
  const { error } = program[0];
  if (error) throw new CourseError(`${error.file}:${error.line}: ${error.message}`);
  return program;
}

/** The reference, then the accepted variants. */
export async function compileAccepted(sandbox: Sandbox, course: Course, id: string): Promise<Program[]> {
  const programs: Program[] = [];
  for (const file of [readReference(course, id), ...readVariants(course, id)]) {
    programs.push(await compileCourseFile(sandbox, file));
  }
  return programs;
}

export function failedToAnswer(runner: Runner, args: unknown[], outcome: Outcome | undefined): CourseError {
  const detail =
    outcome && Object.entries(outcome).find(([key]) => ["error", "limit", "used", "specifier"].includes(key));
  const call = clip(showCall(runner.name, args), 200);
  return new CourseError(`${runner.program[0].path} does not answer ${call}: ${outcome?.kind} ${detail?.[1] ?? ""}`);
}

/** The distinct inputs, smallest first. */
export function ordered(inputs: unknown[][]): unknown[][] {
  const distinct = new Map(inputs.map((args) => [JSON.stringify(toWire(args)), args]));
  const sized = [...distinct.values()].map((args) => ({ args, size: sizeOf(args) }));
  return sized.sort((a, b) => a.size - b.size).map(({ args }) => args);
}

export async function answerAll(
  reference: Runner,
  definition: FunctionDefinition,
  inputs: unknown[][],
): Promise<PackedCase[]> {
  const outside = inputs.find(
    (args) => args.length !== definition.params.length || definition.accepts?.(...args) === false,
  );
  if (outside) {
    throw new CourseError(
      `the case ${clip(showCall(reference.name, outside), 200)} does not fit "params" or "accepts".`,
    );
  }
  const calls = inputs.map((args) => ({ args: args.map(toWire), fuel: fullFuel(sizeOf(args)) }));
  const { load, outcomes } = await reference.run(calls);
  return calls.map(({ args }, index) => {
    const outcome = load ?? outcomes[index];
    if (outcome?.kind !== "returned") throw failedToAnswer(reference, inputs[index], outcome);
    const answered = { args, expected: outcome.value };
    const failure = assessInFull(definition, toTestCase(definition, answered), outcome);
    if (failure) {
      const call = clip(showCall(reference.name, inputs[index]), 200);
      throw new CourseError(`answer.check refuses the reference on ${call} (${failure.value?.flaw?.id}).`);
    }
    return answered;
  });
}

export async function checkExamples(reference: Runner, definition: FunctionDefinition): Promise<void> {
  const inputs = definition.examples.map(({ args }) => args);
  for (const [index, answered] of (await answerAll(reference, definition, inputs)).entries()) {
    const stated = toWire(definition.examples[index].returns);
    if (assess(definition, toTestCase(definition, answered), { kind: "returned", value: stated, steps: 0 })) {
      throw new CourseError(
        `examples.${index}: the reference disagrees on ${showCall(reference.name, inputs[index])}.`,
      );
    }
  }
}

/** Says which function an author's mistake is in. */
export async function naming<Result>(exercise: Exercise, name: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CallbackError) throw error;
    throw new CourseError(`exercises/${exercise.id}: functions.${name}: ${describeError(error)}`, { cause: error });
  }
}
