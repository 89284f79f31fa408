// Each check of `motif verify` is shown to fail, on a course that otherwise verifies.
import { describe, expect, it } from "vitest";
import { renderMatrix } from "../../../grader/commands/verify/matrix.ts";
import { verifyCourse } from "../../../grader/commands/verify/verify-course.ts";
import { loadCourse } from "../../../grader/course/load.ts";
import { motifIn } from "../../support/command.ts";
import { pool } from "../../support/grading.ts";
import { courseWith, quadraticSum, sum, total } from "../../support/scaffolded-course.ts";

const [exercise, hidden, stub] = ["exercise", "hidden", "stub"].map((name) => `exercises/total/${name}.ts`);
const [solution, variant, mistake] = ["solution", "right/variant", "wrong/mistake"].map(
  (name) => `reference/total/${name}.ts`,
);
const hinted = (body) => `// hint: Another hint.\n${total(body)}`;
const adding = (field) => ["params:", `${field}, params:`];

function verify(changes, { ids, ...options } = {}) {
  const course = loadCourse(courseWith(changes, ids));
  return verifyCourse(course, course.exercises, pool, options);
}

async function problems(changes, options) {
  const { exercises } = await verify(changes, options);
  return exercises.flatMap((report) =>
    report.problems.map(({ check, file, message }) => `${check} ${file}: ${message}`),
  );
}

it.each([
  ["a stray file", { "reference/total/wrng/a.ts": "" }, /^files reference\/total\/wrng: nothing reads/],
  ["an empty statement", { "exercises/total/statement.md": "\n" }, /^files .*statement is empty/],
  ["an unknown prerequisite", { [exercise]: ["title:", 'buildsOn: ["sum"], title:'] }, /buildsOn: sum is not in/],
  ["no hidden case", { [hidden]: [/random: .*\]/, ""] }, /^files .*hidden.ts: functions.total: no hidden case/],
  [
    "a variant that only hidden cases fail",
    { [variant]: total(`if (numbers.some((n) => n > 900)) return 0;\n${sum}`) },
    /^accepted .*variant.ts: must pass, and gets wrong-answer.*\ntotal\(\[9\d\d\]\)/,
  ],
  [
    "a type error under strictTypes",
    {
      "motif.course.ts": ["strictTypes: false", "strictTypes: true"],
      [variant]: total(`const a: string = 1;\n${sum}`),
    },
    /^accepted .*variant.ts: line 2 fails under strictTypes/,
  ],
  [
    "a budget with no room",
    { [exercise]: ["sizes: [50, 100, 200]", "sizes: [50, 2000], copyAllowance: 0, tolerance: { steps: 1 }"] },
    /^headroom .*within 10% of the budget.*\nsteps \+\d+, budget \+\d+/,
  ],
  [
    "a variant that nearly runs out of fuel",
    { [variant]: total(`if (numbers.length === 0) for (let i = 0; i < 150000; i++);\n${sum}`) },
    /^headroom .*total\(\[\]\) takes 150\d+ steps/,
  ],
  [
    "a variant that nearly runs out of stack",
    {
      [exercise]: adding("heavy: [[Array(13000).fill(1)]]"),
      [variant]: total("const from = (i) => (i < numbers.length ? numbers[i] + from(i + 1) : 0);\nreturn from(0);"),
    },
    /^headroom .*variant.ts: .*three quarters of the stack/,
  ],
  ["a stub that is a solution", { [stub]: total(sum) }, /^zero .*stub.ts: total already gives/],
  ["a stub without the function", { [stub]: "export function other() {}" }, /^zero .*does not declare total/],
  ["one answer to all visible cases", { [exercise]: [/cases: .*/, "cases: [[[8]]],"] }, /^zero .*always returning 8/],
  [
    "a mistake that passes",
    { [mistake]: hinted(sum) },
    /^mistakes .*passes the visible cases.*\nsteps \d+, budget \d+/,
  ],
  [
    "a mistake that only hidden cases show",
    { [mistake]: hinted(`if (numbers.some((n) => n > 100)) return 0;\n${sum}`) },
    /^mistakes .*passes the visible cases/,
  ],
  [
    "a mistake that only visible cases show",
    { [mistake]: hinted(`if (numbers.join() === "3,1,4") return 0;\n${sum}`) },
    /^mistakes .*passes the hidden cases of 3 of 3/,
  ],
  ["a wrong status", { [mistake]: ["wrong-answer", "over-budget"] }, /says over-budget, and gets wrong-answer/],
  [
    "two mistakes that behave alike",
    { "reference/total/wrong/twin.ts": hinted(`numbers.shift();\n${sum}`) },
    /^mistakes .*twin.ts: gets the hint of mistake.*\n"The first element/,
  ],
])("reports %s", async (_fault, changes, expected) => {
  expect(await problems(changes)).toContainEqual(expect.stringMatching(expected));
});

describe("impostors", () => {
  const ofKind = (mayPass) => ["functions:", `kind: "sum", mayPass: ${JSON.stringify(mayPass)}, functions:`];
  const ids = ["total", "slow"];
  const pair = (forTotal, forSlow) => ({
    [hidden]: ofKind(forTotal),
    "exercises/slow/hidden.ts": ofKind(forSlow),
    "reference/slow/solution.ts": total(quadraticSum).replace("total", "slow"),
  });

  it("may pass where they are listed, and make the matrix", async () => {
    const report = await verify(pair([], ["total"]), { ids });
    expect(report.passed).toBe(true);
    expect(renderMatrix(report)).toContain("| 1. total | = | · |\n| 2. slow | P | = |");
  });

  it("must be listed if they pass, and pass if they are listed", async () => {
    expect(await problems(pair(["slow", "nothing"], []), { ids })).toEqual([
      expect.stringMatching(/mayPass: remove slow, which gets over-budget/),
      expect.stringMatching(/mayPass: nothing is not another exercise/),
      expect.stringMatching(/the reference of total passes.*\nsteps \+\d+, budget \+\d+/),
    ]);
  });

  it("are skipped when their own exercise is broken", async () => {
    const { exercises } = await verify({ ...pair(["slow"], []), "reference/slow/solution.ts": null }, { ids });
    expect(exercises[0]).toMatchObject({ problems: [], notes: [{ message: expect.stringContaining("not tried") }] });
    expect(exercises[1].problems).toMatchObject([{ message: "reference/slow/solution.ts is missing." }]);
  });
});

describe("mutants", () => {
  const source = total(`let unused = false;\n${sum}`);
  const record = { in: "total", from: "let unused = false;", to: "let unused = true;", reason: "Never read." };
  const recording = (text, ...equivalent) =>
    problems(
      { [solution]: text, "reference/total/equivalent.json": JSON.stringify({ version: 1, equivalent }) },
      { mutants: true },
    );

  it("that survive are printed as records", async () => {
    expect(await recording(source)).toEqual([expect.stringContaining(JSON.stringify({ ...record, reason: "" }))]);
  });

  it("stay recorded when lines move", async () => {
    expect(await recording(`// Moved.\n\n${source.replace("let", "    let")}`, record)).toEqual([]);
  });

  it("need a reason, and a record that is still true", async () => {
    expect(await recording(source, { ...record, reason: " " })).toEqual([expect.stringMatching(/0.reason: say why/)]);
    const caught = { ...record, from: sum, to: sum.replace("+", "-") };
    expect(await recording(total(sum), record, caught)).toEqual([
      expect.stringContaining("no such mutant"),
      expect.stringContaining("a test catches this mutant"),
    ]);
  });
});

it("exits with 0, 1 or 2, and prints nothing but JSON when asked", async () => {
  expect(await motifIn(courseWith(), "verify")).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining("✓ total"),
  });
  const failed = await motifIn(courseWith({ [stub]: null }), "verify", "--json");
  expect([failed.exitCode, JSON.parse(failed.stdout).passed]).toEqual([1, false]);
  expect((await motifIn(courseWith({}, []), "verify")).exitCode).toBe(2);
});
