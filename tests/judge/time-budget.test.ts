import { expect, it } from "vitest";
import { compileAndCheck } from "../../grader/judge/compilation.ts";
import { judgeExercise } from "../../grader/judge/judge-exercise.ts";
import { Packs } from "../../grader/judge/pack/packs.ts";
import { timeBudget } from "../../grader/judge/time-budget.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { read } from "../support/files.ts";
import { course, pool } from "../support/grading.ts";

/** The allowance of each part in turn, where each takes all that it needs or may have. */
async function allowances(needs) {
  const given = [];
  const sandbox = {
    secondsSpent: 1000,
    async within(seconds) {
      sandbox.secondsSpent += Math.min(seconds, needs[given.push(seconds) - 1]);
    },
  };
  const share = timeBudget(sandbox, needs.length);
  for (const _ of needs) await share(async () => {});
  return given;
}

it("parts that never end share the student's time, and none is left without", async () => {
  expect(await allowances(Array(40).fill(Infinity))).toEqual([120, 6, ...Array(38).fill(3)]);
});

it("time that one part does not need goes to the next", async () => {
  expect(await allowances([1, 1, Infinity, Infinity])).toEqual([120, 120, 120, 118]);
});

/** Judges kmp in a sandbox whose time runs out at the first request that `isLate` picks. */
async function judgeUntil(isLate, text) {
  const exercise = course.exercises.find(({ id }) => id === "kmp");
  const suites = await new Packs(course, pool).suites(exercise);
  const file = { path: "kmp.ts", text };
  return pool.use(async (sandbox) => {
    const compilation = await compileAndCheck(sandbox, [file], false, "en");
    let late = false;
    sandbox.ask = (request) => {
      late ||= isLate(request);
      return sandbox.within(late ? 0 : Infinity, () => Sandbox.prototype.ask.call(sandbox, request));
    };
    const prepared = { id: "kmp", exercise: exercise.definition(), suites, settings: course.settings, language: "en" };
    return judgeExercise([{ file, imports: [], by: "name" }], compilation, prepared).finally(() => delete sandbox.ask);
  });
}

const right = read("reference/kmp/solution.ts");

it.each([
  ["its cases", () => true, { status: "limit-exceeded", message: expect.stringContaining("120 seconds") }],
  ["its cost inputs", ({ traced }) => traced, { status: "over-budget" }],
  ["its probes", ({ withUses }) => withUses, { status: "passed" }],
])("right code that runs out of time on %s needs a review", async (_when, isLate, expected) => {
  const reviewReason = expect.stringContaining("processor time");
  expect(await judgeUntil(isLate, right)).toMatchObject({ ...expected, needsReview: true, reviewReason });
});

it("wrong code that runs out of time while its failure is shrunk keeps its verdict, and gets no false hint", async () => {
  const result = await judgeUntil(({ capture }) => capture, "export const kmp = (text) => [text.length];");
  expect(result).toMatchObject({ status: "wrong-answer", needsReview: false, counterexample: { function: "kmp" } });
  expect(result.mistake).not.toBe("keeps-state");
});
