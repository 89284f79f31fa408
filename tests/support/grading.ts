// Runs code in a real sandbox, and grades it against the bundled course.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../grader/base/installation.ts";
import { toWire } from "../../grader/base/values/wire.ts";
import { graderOn } from "../../grader/commands/shared/open-grader.ts";
import { loadCourse } from "../../grader/course/load.ts";
import { Packs } from "../../grader/judge/pack/packs.ts";
import { Runner } from "../../grader/judge/runner.ts";
import { compileAlone } from "../../grader/sandbox/compile.ts";
import { Pool } from "../../grader/sandbox/pool.ts";

export const course = loadCourse(packageRoot);

/** Serves every test file of one Vitest worker. Its subprocess ends with that worker. */
export const pool = new Pool(1);

/** For the function `f` of some source. */
export async function runnerIn(sandbox, source, path = "f.js") {
  const program = await compileAlone(sandbox, { path, text: source });
  if (program[0].error) throw new Error(`${program[0].error.message}\n${source}`);
  return new Runner(sandbox, program, { title: "", functions: { f: {} } }, "f");
}

export const call = (...args) => ({ args, fuel: 1e9 });

/** Calls `f` of some source once, and gives the outcome. */
export function run(source, args, options = {}) {
  return pool.use(async (sandbox) => {
    const runner = await runnerIn(sandbox, source, options.path ?? "f.ts");
    const { load, outcomes } = await runner.run([{ args: args.map(toWire), fuel: 2_000_000 }], options);
    return load ?? outcomes[0];
  });
}

/** Gives a function that grades one exercise from a source, or from files by path. */
function graderIn(language) {
  const grader = graderOn(pool, { course, exercises: course.exercises, language });
  return async (id, sources) => {
    const byPath = typeof sources === "string" ? { [`${id}.ts`]: sources } : sources;
    const files = Object.entries(byPath).map(([path, text]) => ({ path, text }));
    const { result } = await grader.grade({ id: "s", name: "s", files, problems: [] }, [id]);
    return result.exercises[0];
  };
}

export const grade = graderIn("en");
export const gradeInFrench = graderIn("fr");

/** A hidden text of kmp that no student could guess. */
export async function hiddenKmpText() {
  const [{ hidden }] = await new Packs(course, pool).suites(course.exercises.find(({ id }) => id === "kmp"));
  return hidden.find(({ args }) => /^[abc]{25,}$/.test(args[0]) && args[0].includes("c")).args[0];
}

/** A file of reference/, with its function under another name. */
export function handedInAs(path, name) {
  const source = readFileSync(join(packageRoot, "reference", path), "utf8");
  const id = path.split("/")[0];
  const own = Object.keys(course.exercises.find((exercise) => exercise.id === id).definition().functions).at(-1);
  const spellings = new RegExp(`\\b(${own}|${own.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)})\\b`, "g");
  return source.replace(spellings, name);
}
