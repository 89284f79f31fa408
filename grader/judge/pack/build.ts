import * as fc from "fast-check";
import { digest } from "../../base/digest.ts";
import { describeError } from "../../base/errors.ts";
import { CallbackError } from "../../course/callbacks.ts";
import { type Course, CourseError, type Exercise } from "../../course/course.ts";
import { readHidden, readMistakes, readReference, readStub, readVariants } from "../../course/exercise-files.ts";
import { declarationsOf, type Program } from "../../sandbox/program.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import { packRuns } from "../replay/reference-runs.ts";
import { Runner } from "../runner.ts";
import type { PackedCase } from "../test-case.ts";
import { answerAll, checkExamples, compileCourseFile, ordered } from "./answers.ts";
import { packCost } from "./budgets.ts";
import {
  type HiddenPack,
  type MistakeSignature,
  type PackedFunction,
  packFormat,
  toSuite,
  type VisiblePack,
} from "./pack.ts";
import { mistakeSignature, slipSignature } from "./signatures.ts";

/** Says which function an author's mistake is in. */
async function naming<Result>(exercise: Exercise, name: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CallbackError) throw error;
    throw new CourseError(`exercises/${exercise.id}: functions.${name}: ${describeError(error)}`, { cause: error });
  }
}

export async function buildVisiblePack(sandbox: Sandbox, course: Course, exercise: Exercise): Promise<VisiblePack> {
  const { id } = exercise;
  const hidden = readHidden(course, exercise);
  const [stub] = await compileCourseFile(sandbox, readStub(course, id));
  const accepted: Program[] = [];
  for (const file of [readReference(course, id), ...readVariants(course, id)]) {
    accepted.push(await compileCourseFile(sandbox, file));
  }
  const mistakes = readMistakes(course, id);
  const mistaken: Program[] = [];
  for (const { file } of mistakes) mistaken.push(await compileCourseFile(sandbox, file));

  async function packFunction(name: string): Promise<PackedFunction> {
    const definition = exercise.definition().functions[name];
    const sources = [definition, hidden.functions[name] ?? {}];
    const reference = new Runner(sandbox, accepted[0], exercise.definition(), name);
    await checkExamples(reference, definition);
    const inputs = [...definition.examples.map(({ args }) => args), ...sources.flatMap(({ cases }) => cases ?? [])];
    const cost = sources[0].cost ?? sources[1].cost;
    const packed: PackedFunction = {
      name,
      cases: await answerAll(reference, definition, ordered(inputs)),
      heavy: await answerAll(
        reference,
        definition,
        sources.flatMap(({ heavy }) => heavy ?? []),
      ),
      cost:
        cost &&
        (await packCost(
          accepted.map((program) => reference.on(program)),
          definition,
          cost,
        )),
      mistakes: [],
      stub: declarationsOf(stub, name).find(({ body }) => body)?.body,
    };
    const suite = toSuite(definition, packed);
    const signatures: (MistakeSignature | undefined)[] = [];
    for (const [index, mistake] of mistakes.entries()) {
      signatures.push(await mistakeSignature(reference.on(mistaken[index]), suite, mistake));
    }
    for (const slip of sources.flatMap(({ slips }) => slips ?? []))
      signatures.push(await slipSignature(reference, suite, slip));
    const runs = await packRuns(reference, suite);
    return { ...packed, runs, mistakes: signatures.filter((signature) => signature !== undefined) };
  }

  const functions: PackedFunction[] = [];
  for (const name of Object.keys(exercise.definition().functions)) {
    functions.push(await naming(exercise, name, () => packFunction(name)));
  }
  return { format: packFormat, functions };
}

export async function buildHiddenPack(
  sandbox: Sandbox,
  course: Course,
  exercise: Exercise,
  seed: string,
): Promise<HiddenPack> {
  const hidden = readHidden(course, exercise);
  const reference = await compileCourseFile(sandbox, readReference(course, exercise.id));
  const cases: Record<string, PackedCase[]> = {};
  for (const [name, definition] of Object.entries(exercise.definition().functions)) {
    cases[name] = await naming(exercise, name, () => {
      const { secret = [], random = [] } = hidden.functions[name] ?? {};
      const drawn = random.flatMap(({ from, count }, group) => {
        const groupSeed = Number.parseInt(digest(seed, exercise.id, name, group).slice(0, 8), 16);
        const samples = fc.sample(from, { seed: groupSeed, numRuns: count, unbiased: true });
        if (!samples.every(Array.isArray))
          throw new CourseError(`random.${group}.from must give arrays of arguments: use fc.tuple.`);
        return samples.filter((args) => definition.accepts?.(...args) ?? true);
      });
      const runner = new Runner(sandbox, reference, exercise.definition(), name);
      return answerAll(runner, definition, ordered([...secret, ...drawn]));
    });
  }
  return { cases, reference };
}
