// Builds the pack that students may hold.
import type { Course, Exercise } from "../../course/course.ts";
import { readHidden, readMistakes, readStub } from "../../course/exercise-files.ts";
import { declarationsOf, type Program } from "../../sandbox/program.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import { packRuns } from "../replay/reference-runs.ts";
import { Runner } from "../runner.ts";
import { answerAll, checkExamples, compileAccepted, compileCourseFile, naming, ordered } from "./answers.ts";
import { packCost } from "./budgets.ts";
import { type MistakeSignature, type PackedFunction, packFormat, toSuite, type VisiblePack } from "./pack.ts";
import { packProbing } from "./probing.ts";
import { mistakeSignature, slipSignature } from "./signatures.ts";

export async function buildVisiblePack(sandbox: Sandbox, course: Course, exercise: Exercise): Promise<VisiblePack> {
  const { id } = exercise;
  const hidden = readHidden(course, exercise);
  const [stub] = await compileCourseFile(sandbox, readStub(course, id));
  const programs = await compileAccepted(sandbox, course, id);
  const mistakes = readMistakes(course, id);
  const mistaken: Program[] = [];
  for (const { file } of mistakes) mistaken.push(await compileCourseFile(sandbox, file));

  async function packFunction(name: string): Promise<PackedFunction> {
    const definition = exercise.definition().functions[name];
    const sources = [definition, hidden.functions[name] ?? {}];
    const accepted = programs.map((program) => new Runner(sandbox, program, exercise.definition(), name));
    const [reference] = accepted;
    await checkExamples(reference, definition);
    const probes = sources.flatMap((source) => source.probes ?? []);
    const inputs = [...definition.examples.map(({ args }) => args), ...sources.flatMap(({ cases }) => cases ?? [])];
    const cost = sources[0].cost ?? sources[1].cost;
    const packed: PackedFunction = {
      name,
      cases: await answerAll(reference, definition, ordered([...inputs, ...probes])),
      heavy: await answerAll(
        reference,
        definition,
        sources.flatMap(({ heavy }) => heavy ?? []),
      ),
      cost: cost && (await packCost(accepted, definition, cost)),
      probing: definition.run || probes.length > 0 ? await packProbing(accepted, definition, probes) : undefined,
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
