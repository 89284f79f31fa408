// Builds the pack that stays with the teacher: all that is drawn from the seed.
import * as fc from "fast-check";
import { digest } from "../../base/digest.ts";
import { type Course, CourseError, type Exercise } from "../../course/course.ts";
import type { FunctionDefinition, HiddenTests } from "../../course/define.ts";
import { readHidden } from "../../course/exercise-files.ts";
import type { Program } from "../../sandbox/program.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import { Runner } from "../runner.ts";
import { answerAll, naming, ordered } from "./answers.ts";
import { type Draw, type Drawing, drawFamilies } from "./hidden-families.ts";
import type { HiddenFunction, HiddenPack, PackedFunction, VisiblePack } from "./pack.ts";
import { packProbing } from "./probing.ts";

function sample(
  tests: HiddenTests,
  field: "random" | "randomProbes",
  { accepts }: FunctionDefinition,
  draw: Draw,
): unknown[][] {
  return (tests[field] ?? []).flatMap(({ from, count }, group) => {
    const samples = fc.sample(from, { seed: draw(group), numRuns: count, unbiased: true });
    if (!samples.every(Array.isArray))
      throw new CourseError(`${field}.${group}.from must give arrays of arguments: use fc.tuple.`);
    return samples.filter((args) => accepts?.(...args) ?? true);
  });
}

async function packFunction(drawing: Drawing, visible: PackedFunction): Promise<HiddenFunction> {
  const { accepted, definition, tests, draw } = drawing;
  const drawFor =
    (purpose: string): Draw =>
    (...labels) =>
      draw(purpose, ...labels);
  const probes = sample(tests, "randomProbes", definition, drawFor("probes"));
  const cases = [...(tests.secret ?? []), ...sample(tests, "random", definition, draw)];
  const cost = definition.cost ?? tests.cost;
  return {
    cases: await answerAll(accepted[0], definition, ordered(cases)),
    families:
      cost && visible.cost
        ? await drawFamilies({ ...drawing, draw: drawFor("cost") }, cost, visible.cost.families)
        : [],
    probing: probes.length > 0 ? await packProbing(accepted, definition, probes) : undefined,
  };
}

export async function buildHiddenPack(
  sandbox: Sandbox,
  {
    course,
    exercise,
    visible,
    programs,
  }: { course: Course; exercise: Exercise; visible: VisiblePack; programs: Program[] },
  seed: string,
): Promise<HiddenPack> {
  const hidden = readHidden(course, exercise);

  const functions: HiddenPack["functions"] = {};
  for (const packed of visible.functions) {
    const { name } = packed;
    const drawing: Drawing = {
      accepted: programs.map((program) => new Runner(sandbox, program, exercise.definition(), name)),
      definition: exercise.definition().functions[name],
      tests: hidden.functions[name] ?? {},
      draw: (...labels) => Number.parseInt(digest(seed, exercise.id, name, ...labels).slice(0, 8), 16),
    };
    functions[name] = await naming(exercise, name, () => packFunction(drawing, packed));
  }
  return { functions };
}
