import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { motifIn } from "../support/command.ts";
import { courseWith, quadraticSum, sum, total } from "../support/scaffolded-course.ts";

const hint = "The first element is left out";
const work = {
  "class/right/total.ts": total(sum),
  "class/slow/total.ts": total(quadraticSum),
  "class/untyped/total.ts": total(`const label: string = 1;\n${sum}`),
  "class/wrong/total.ts": total(`numbers.shift();\n${sum}`),
};

async function gradeWith(settings) {
  const definition = `export default ${JSON.stringify({ title: "Sums", ...settings })};`;
  const folder = courseWith({ ...work, "motif.course.ts": definition });
  expect((await motifIn(folder, "grade", "class", "--out", "out", "--jobs", "1")).exitCode).toBe(0);
  const read = (path) => readFileSync(join(folder, "out", path), "utf8");
  const { students } = JSON.parse(read("results.json"));
  return Object.fromEntries(students.map(({ id, exercises, report }) => [id, { ...exercises[0], page: read(report) }]));
}

it("by default gives 2 points, half when over budget, warnings for types and full feedback", async () => {
  expect(await gradeWith({})).toMatchObject({
    right: { score: 2 },
    slow: { status: "over-budget", score: 1, cost: [{ within: false }] },
    untyped: { score: 2, warnings: [{ line: 2 }] },
    wrong: { score: 0, counterexample: { function: "total" }, page: expect.stringContaining(hint) },
  });
});

it("follows points, overBudgetShare and strictTypes", async () => {
  expect(await gradeWith({ points: { total: 10 }, overBudgetShare: 0.2, strictTypes: true })).toMatchObject({
    right: { score: 10, maxScore: 10 },
    slow: { score: 2 },
    untyped: { status: "compile-error", score: 0, location: { line: 2 } },
  });
});

it("gives verdicts alone for an exam", async () => {
  const { right, slow, wrong } = await gradeWith({ feedback: "verdicts", defaultPoints: 5 });
  expect([right.score, slow.status, wrong.status]).toEqual([5, "over-budget", "wrong-answer"]);
  expect([slow.cost, wrong.counterexample, wrong.hint]).toEqual([undefined, undefined, undefined]);
  expect(wrong.page).not.toContain(hint);
});
