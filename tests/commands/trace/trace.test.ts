import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../../grader/base/installation.ts";
import { Packs } from "../../../grader/judge/pack/packs.ts";
import { motifIn } from "../../support/command.ts";
import { folderWith } from "../../support/files.ts";
import { course, pool } from "../../support/grading.ts";
import { skipsOverlaps } from "../../support/searches.ts";

test("draws both runs, and writes a page", async () => {
  const folder = folderWith({ "kmp.js": skipsOverlaps });
  const { stdout, exitCode } = await motifIn(
    folder,
    "trace",
    "kmp",
    "--text",
    "xyxyxz",
    "--pattern",
    "xyx",
    "--out",
    "out",
  );
  expect(exitCode).toBe(0);
  expect(stdout).toContain("The occurrence at position 2 is missing.");
  expect(stdout).toMatch(/3 +\[x\] · +· +◀ line 5/);
  expect(stdout).toContain("From position 0, your code goes to 3 and the reference to 2.");
  expect(readFileSync(join(folder, "out", "trace.html"), "utf8")).toContain("Reference, 7 comparisons");
});

test("draws a wrong table under its pattern", async () => {
  const folder = folderWith({ "failure-function.js": "const failureFunction = (p) => [...p].map(() => 0);" });
  const { stdout } = await motifIn(folder, "trace", "failure-function", "--pattern", "aab");
  expect(stdout).toMatch(/Expected +0 1 0\n +Your answer +0 0 0\n +\^/);
});

test("draws a tree against the optimum", async () => {
  const folder = folderWith({
    "motif.course.ts": 'export default { title: "Trees" };',
    "exercises/cost/exercise.ts": `const root = { children: [{ edge: "0", node: { label: "a" } }] };
      const answer = { read: (bits) => bits, figure: (actual, best) => ({ kind: "tree", root, bits: { actual, best } }) };
      const cost = { params: ["text"], answer, examples: [{ args: ["a"], returns: 1 }] };
      export default { title: "Cost", functions: { cost } };`,
    "exercises/cost/hidden.ts": "export default { functions: {} };",
    "exercises/cost/stub.ts": "export function cost(text) {}",
    "reference/cost/solution.ts": "export const cost = (text) => text.length;",
    "work/cost.js": "const cost = (text) => 2 * text.length;",
  });
  const { stdout } = await motifIn(folder, "trace", "cost", "work", "--text", "aaa", "--out", "tree.html");
  expect(stdout).toContain('└─0─ "a"\n  Your encoding takes 6 bits; the best takes 3.');
  expect(readFileSync(join(folder, "tree.html"), "utf8")).toContain('class="tree"');
});

test("in a kit, has the reference's run for visible cases only", async () => {
  const kmp = course.exercises.find(({ id }) => id === "kmp");
  const pack = await new Packs(course, pool).visible(kmp);
  const kit = folderWith({
    "motif.course.ts": 'export default { title: "Kit" };',
    "packs/kmp.json": JSON.stringify(pack),
    "kmp.js": skipsOverlaps,
  });
  for (const path of ["exercises/_shared", "exercises/kmp/exercise.ts"]) {
    cpSync(join(packageRoot, path), join(kit, path), { recursive: true });
  }
  const visible = await motifIn(kit, "trace", "kmp", "--course", ".", "--args", '["aaa", "aa"]');
  expect(visible.stdout).toContain("Reference · 3 comparisons");
  const other = await motifIn(kit, "trace", "kmp", "--course", ".", "--text", "xyxyxz", "--pattern", "xyx");
  expect(other.stdout).toContain("Your code · 4 comparisons");
  expect(other.stdout).toContain("short visible cases only");
  expect(other.stdout).not.toMatch(/Reference|Expected|is right/);
});

test.each([
  [["--text", "abc"], "also needs --pattern"],
  [["--text", "abc", "--pattern", ""], "outside the exercise’s contract"],
  [["--args", '["abc", 1]'], "pattern must be JSON of the same kind"],
  [["--arg", "size=3"], 'has no argument "size"'],
  [["."], "found no kmp to run"],
])("refuses %j", async (args, cause) => {
  const { stderr, exitCode } = await motifIn(folderWith({}), "trace", "kmp", ...args);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
