// An author's mistake is named by exercise and field, and never costs a student a mark.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { verifyCourse } from "../../../grader/commands/verify/verify-course.ts";
import { loadCourse } from "../../../grader/course/load.ts";
import { motifIn } from "../../support/command.ts";
import { pool } from "../../support/grading.ts";
import { courseWith, sum, total } from "../../support/scaffolded-course.ts";

const [exercise, hidden] = ["exercises/total/exercise.ts", "exercises/total/hidden.ts"];
const solution = "reference/total/solution.ts";
const checker = (code) => [
  "params:",
  `answer: { read: (value) => value, check(actual, expected) { ${code} } }, params:`,
];
const throwsWhenWrong = checker('if (actual !== expected) throw new Error("oops");');

it.each([
  [{ [exercise]: ["title:", "title"] }, /exercises\/total\/exercise.ts does not load.*\(4:\d+\)/],
  [{ [exercise]: ["export default", "export const a ="] }, /total\/exercise.ts has no default export/],
  [{ [exercise]: ['"motif-grader"', '"./nowhere.ts"'] }, /total\/exercise.ts does not load: cannot find .\/nowhere.ts/],
  [{ [exercise]: ["cases:", "casse:"] }, /total\/exercise.ts: functions.total: .*"casse"/],
  [
    { [exercise]: ["[50, 100, 200]", "[9, 3]"] },
    /total\/exercise.ts: functions.total.cost.families.0.sizes: .*ascending/,
  ],
  [{ [exercise]: ["returns: 8", "returns: 9"] }, /total: functions.total: examples.0: the reference disagrees/],
  [{ [exercise]: ["[[5]]", "[[5], 6]"] }, /total: functions.total: the case total\(\[5\], 6\) does not fit/],
  [
    { [exercise]: ["Array(size)", "Arry(size)"] },
    /total\/exercise.ts: functions.total.cost.families.0.input threw: Arry/,
  ],
  [{ [exercise]: ["numbers.every", "numbers.all"] }, /total\/exercise.ts: functions.total.accepts threw/],
  [{ [exercise]: throwsWhenWrong }, /total\/exercise.ts: functions.total.answer.check threw: oops/],
  [
    { [exercise]: checker("return actual === expected;") },
    /total: functions.total: answer.check refuses the reference/,
  ],
  [{ [hidden]: ["total:", "totl:"] }, /total\/hidden.ts: functions.totl: exercise.ts defines no such function/],
  [{ [hidden]: ["fc.tuple(numbers)", "[1]"] }, /total\/hidden.ts: functions.total.random.0.from: /],
  [
    { [hidden]: ["fc.tuple(numbers)", "fc.nat()"] },
    /total: functions.total: random.0.from must give arrays of arguments/,
  ],
  [{ [solution]: total("return (;") }, /reference\/total\/solution.ts:2: /],
  [{ [solution]: total("for (;;);") }, /reference\/total\/solution.ts does not answer total\(\[3, 1, 4\]\)/],
  [{ "reference/total/wrong/mistake.ts": total("return 0;") }, /total\/wrong\/mistake.ts: hint: /],
  [{ "exercises/total/statement.md": null }, /exercises\/total\/statement.*is missing/],
])("verify names fault %#", async (changes, expected) => {
  const course = loadCourse(courseWith(changes));
  const { exercises } = await verifyCourse(course, course.exercises, pool);
  expect(exercises[0].problems).toMatchObject([{ check: "definition", message: expect.stringMatching(expected) }]);
});

it.each([
  [["overBudgetShare: 0.5", "overBudgetShare: 50"], /motif.course.ts: overBudgetShare: /],
  [["strictTypes:", "strictType:"], /motif.course.ts: .*"strictType"/],
  [["points: {}", "points: { totl: 1 }"], /motif.course.ts: points: there is no exercise totl/],
])("a wrong setting stops the command: %j", async (change, expected) => {
  const result = await motifIn(courseWith({ "motif.course.ts": change }), "list");
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(expected) });
});

it.each([
  ["no hidden.ts", { [hidden]: null }, "hidden.ts is missing"],
  ["no reference", { [solution]: null }, "solution.ts is missing"],
  ["a syntax error", { [exercise]: ["title:", "title"] }, "exercise.ts does not load"],
  ["a checker that throws", { [exercise]: throwsWhenWrong, "reference/total/wrong": null }, "answer.check threw"],
])("%s gives no score, and leaves the other exercise alone", async (_fault, changes, cause) => {
  const work = { "class/ada/total.ts": total("return 1;"), "class/ada/other.ts": total(sum).replace("total", "other") };
  const folder = courseWith({ ...changes, ...work }, ["total", "other"]);
  expect((await motifIn(folder, "grade", "class", "--out", "out", "--jobs", "1")).exitCode).toBe(3);
  const [student] = JSON.parse(readFileSync(join(folder, "out/results.json"), "utf8")).students;
  expect(student).toMatchObject({
    score: null,
    exercises: [
      { status: "grader-error", score: null, graderError: expect.stringContaining(cause) },
      { status: "passed", score: 2 },
    ],
  });
});
