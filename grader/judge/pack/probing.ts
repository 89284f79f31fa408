// Records how the accepted solutions of an exercise, and those of its rivals, go through its probes.
import type { Wire } from "../../base/values/wire.ts";
import { type Course, CourseError, type Exercise, functionNames } from "../../course/course.ts";
import type { FunctionDefinition } from "../../course/define.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import { toRoutes } from "../run/compare-windows.ts";
import { observeAll, readingOf, traceOf } from "../run/observe.ts";
import { Runner } from "../runner.ts";
import { type PackedCase, toTestCase } from "../test-case.ts";
import { answerAll, compileAccepted, ordered } from "./answers.ts";
import type { Probing, Rival } from "./pack.ts";

interface Contender {
  exercise: Exercise;
  name: string;
  arity: number;
}

function isSearchInput([text, patterns]: unknown[]): boolean {
  const list = [patterns].flat();
  return typeof text === "string" && list.length > 0 && list.every((pattern) => typeof pattern === "string");
}

/** `accepted` starts with the reference. */
export async function packProbing(
  accepted: Runner[],
  definition: FunctionDefinition,
  inputs: unknown[][],
): Promise<Probing<PackedCase>> {
  if (!definition.run) throw new CourseError('probes need a "run" to be judged by.');
  if (inputs.length === 0) throw new CourseError('"run" needs some probes to be judged on.');
  if (!inputs.every(isSearchInput))
    throw new CourseError("a probe starts with a text, then a pattern or a list of them.");
  const probes = await answerAll(accepted[0], definition, ordered(inputs));

  const testCases = probes.map((probe) => toTestCase(definition, probe));
  const observed = await observeAll(accepted, testCases);
  const readings = probes.map((_, probe) => [
    ...new Set(observed.map((observations) => readingOf(observations[probe]))),
  ]);
  return { probes, routes: toRoutes(observed), readings };
}

/** The functions of other exercises that declare a run too, and take the first parameters of this one. */
export function contendersOf(course: Course, exercise: Exercise, { run, params }: FunctionDefinition): Contender[] {
  const others = run ? course.exercises.filter((other) => other.id !== exercise.id) : [];
  return others.flatMap((other) =>
    functionNames(other).flatMap((name) => {
      const theirs = other.definition().functions[name];
      const fits = theirs.run && theirs.params.every((param, index) => param === params[index]);
      return fits ? { exercise: other, name, arity: theirs.params.length } : [];
    }),
  );
}

/** `inputs` are the probes, cut to the arguments that the contender takes. Its answers do not matter. */
export async function packRival(
  sandbox: Sandbox,
  course: Course,
  { exercise, name }: Contender,
  inputs: Wire[][],
): Promise<Rival> {
  const probes = inputs.map((args) => toTestCase({ params: [], examples: [] }, { args, expected: null }));
  const definition = exercise.definition();
  const programs = await compileAccepted(sandbox, course, exercise.id);
  const observed = await observeAll(
    programs.map((program) => new Runner(sandbox, program, definition, name)),
    probes,
  );
  return { id: exercise.id, title: definition.title, routes: toRoutes(observed), traces: observed.map(traceOf) };
}
