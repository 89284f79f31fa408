// Runs code in a real sandbox, and grades it against the bundled course.
import { afterAll } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { toWire } from "../../grader/base/values/wire.ts";
import { openGrader } from "../../grader/commands/shared/open-grader.ts";
import { loadCourse } from "../../grader/course/load.ts";
import { Runner } from "../../grader/judge/runner.ts";
import { compileAlone } from "../../grader/sandbox/program.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";

export const course = loadCourse(packageRoot);

/** Gives a function that calls `f` of some source once, and returns the outcome. */
export function useSandbox() {
  const sandbox = new Sandbox();
  afterAll(() => sandbox.close());
  return async (source, args, options = {}) => {
    const program = await compileAlone(sandbox, { path: options.path ?? "f.ts", text: source });
    if (program[0].error) throw new Error(`${program[0].error.message}\n${source}`);
    const runner = new Runner(sandbox, program, { title: "", functions: { f: {} }, rules: options.rules }, "f");
    const { load, outcomes } = await runner.run([{ args: args.map(toWire), fuel: 2_000_000 }], options);
    return load ?? outcomes[0];
  };
}

/** Gives a function that grades one exercise from a source, or from files by path. */
export function useGrader(options = {}) {
  const graded = options.course ?? course;
  const grader = openGrader({ course: graded, exercises: graded.exercises, language: "en", jobs: 1, ...options });
  afterAll(() => grader.close());
  return async (id, sources) => {
    const byPath = typeof sources === "string" ? { [`${id}.ts`]: sources } : sources;
    const files = Object.entries(byPath).map(([path, text]) => ({ path, text }));
    const { result } = await grader.grade({ id: "s", name: "s", files, problems: [] }, [id]);
    return result.exercises[0];
  };
}
