import { appendFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { javascript } from "../../../grader/sandbox/runtimes/javascript/runtime.ts";
import { readCsv } from "../../marks/support.ts";
import { motifIn } from "../../support/command.ts";
import { read, writeTree } from "../../support/files.ts";
import { half, resultsIn, right, snapshot, workspace } from "../../support/small-course.ts";
import { runGrade } from "./support.ts";

const grade = async (root, options) => (await runGrade(root, options)).asked;

const marks = (root) => resultsIn(root).students.map(({ mark }) => mark.value);

test("grades only what changed, and ends as a first run would", async () => {
  const root = workspace({ ana: right, bo: half });
  const times = () => snapshot(join(root, "out"), (file) => statSync(file).mtimeMs);
  expect(await grade(root)).toHaveLength(4);
  const first = times();
  expect(await grade(root)).toEqual([]);
  expect(times()).toEqual(first);

  const imports = 'import { minus } from "./helper"; export const negate = (n: number) => minus(n);';
  writeTree(root, { "class/bo/negate.ts": imports, "class/bo/helper.ts": "export const minus = (n: number) => n;" });
  expect(await grade(root)).toEqual(["bo/negate"]);
  writeTree(root, { "class/bo/helper.ts": "export const minus = (n: number) => 0 - n;", "class/ana/stray.ts": "1;" });
  expect(await grade(root)).toEqual(["bo/negate"]);
  expect(marks(root)).toEqual([4, 4]);
  expect(resultsIn(root).students[0].unplaced).toEqual(["stray.ts"]);

  appendFileSync(join(root, "exercises/double/hidden.ts"), "\n// changed");
  expect(await grade(root)).toEqual(["ana/double", "bo/double"]);
  expect(await grade(root, { exercise: ["negate"] })).toEqual([]);
  expect(await grade(root, { forget: ["exercise"] })).toEqual([]);
  await grade(root, { out: "fresh" });
  // Only the class page tells of earlier runs.
  expect(snapshot(join(root, "out"))).toEqual({ ...snapshot(join(root, "fresh")), "index.html": expect.any(String) });

  expect(await grade(root, { seed: "kept-secret" })).toHaveLength(4);
});

test("a similarity report that fails is a notice, and every mark is still written", async () => {
  const root = workspace({ ana: right, bo: half });
  const { marks: expected } = await runGrade(root);
  const broken = vi.spyOn(javascript, "outliner").mockRejectedValue(new Error("no <parser>"));
  onTestFinished(() => broken.mockRestore());
  const { marks: given, notices } = await runGrade(root, { similarity: true });
  expect([given, notices]).toEqual([expected, [expect.stringMatching(/report could not be made.*no <parser>/)]]);
  expect(read(root, "out", "similarity.html")).toContain("no &lt;parser&gt;");
});

describe("the seed", () => {
  const seedOf = (root, out = "out") => JSON.parse(read(root, out, ".motif", "seed.json")).seed;

  test("is drawn for each new folder, remembered, and in no file that is shared", async () => {
    const root = workspace({ ana: right });
    await grade(root);
    await grade(root, { out: "other" });
    const drawn = seedOf(root);
    expect(drawn).toMatch(/^[0-9a-f]{32}$/);
    expect(seedOf(root, "other")).not.toBe(drawn);
    expect(await grade(root, { seed: drawn })).toEqual([]);
    expect(JSON.stringify(snapshot(join(root, "out")))).not.toContain(drawn);
  });

  test("that was given stays for the runs that give none", async () => {
    const root = workspace({ ana: right });
    await grade(root, { seed: " gardé secret " });
    expect(await grade(root)).toEqual([]);
    expect(seedOf(root)).toBe(" gardé secret ");
  });

  test("stays the public one in a folder that remembers none, with a warning until another is given", async () => {
    const root = workspace({ ana: right });
    await grade(root, { seed: "motif" });
    rmSync(join(root, "out/.motif/seed.json"));
    expect(await grade(root)).toEqual([]);
    expect((await motifIn(root, "grade", "class", "--out", "out")).stdout).toContain("public seed");
    await grade(root, { seed: "mine" });
    expect((await motifIn(root, "grade", "class", "--out", "out")).stdout).not.toContain("public seed");
  });

  test("is not replaced in silence when its file is damaged", async () => {
    const root = workspace({ ana: right });
    await grade(root);
    const drawn = seedOf(root);
    writeTree(root, { "out/.motif/seed.json": `\ufeff{"version":1,"seed":"${drawn}"}\r\n` });
    expect(await grade(root)).toEqual([]);
    writeTree(root, { "out/.motif/seed.json": '{"version":1,"se' });
    await expect(grade(root)).rejects.toThrow(/seed\.json is damaged.*--seed/);
    expect(await grade(root, { seed: drawn })).toEqual([]);
  });
});

test("points, the scale and manual marks change without running code, and the manual mark outlives a regrade", async () => {
  const root = workspace({ ana: right, bo: half });
  await grade(root);
  writeTree(root, { "motif.course.ts": 'export default { title: "Arithmetic", points: { double: 6 } };' });
  expect(await grade(root, { outOf: 20 })).toEqual([]);
  expect(marks(root)).toEqual([20, 15]);
  expect(await grade(root, { points: { negate: 4 }, forget: ["out-of"] })).toEqual([]);
  expect(marks(root)).toEqual([10, 6]);

  const manual = read(root, "out/manual-marks.csv").replace("bo,bo,,,", "bo,bo,negate,1.5,Nearly <b>there");
  writeTree(root, { "out/manual-marks.csv": manual });
  expect(await grade(root, { forget: ["points"] })).toEqual([]);
  expect(await grade(root, { seed: "other" })).toHaveLength(4);
  expect(marks(root)).toEqual([8, 7.5]);
  expect(resultsIn(root).students[1].exercises[1]).toMatchObject({ manual: { overridden: true, automatic: 0 } });
  expect(read(root, "out/students/bo.html")).toContain("Nearly &lt;b&gt;there");
  expect(read(root, "out/manual-marks.csv")).toBe(manual);
});

test("a regrade that leaves out --manual keeps that file's marks", async () => {
  const root = writeTree(workspace({ ana: right }), { "mine.csv": "id,mark\nana,1\n" });
  await grade(root, { manual: "mine.csv" });
  writeTree(root, { "out/manual-marks.csv": "id,mark\nana,2\n" });
  expect((await motifIn(root, "grade", "class", "--out", "out")).stdout).toMatch(/manual-marks\.csv was not read/);
  expect(marks(root)).toEqual([1]);
  rmSync(join(root, "mine.csv"));
  await expect(grade(root)).rejects.toThrow(/mine\.csv, which is gone/);
  await grade(root, { forget: ["manual"] });
  await grade(root);
  expect(marks(root)).toEqual([2]);
});

test("a file missing from the course is a grader error: exit 3, no mark, tried again", async () => {
  const root = workspace({ ana: right });
  rmSync(join(root, "exercises/negate/hidden.ts"));
  const { exitCode, stdout } = await motifIn(root, "grade", "class", "--out", "out");
  expect([exitCode, stdout]).toEqual([3, expect.stringContaining("hidden.ts")]);
  expect(readCsv(read(root, "out/grades.csv"))).toMatchObject([{ double: "2", negate: "", score: "", mark: "" }]);
  writeTree(root, { "out/manual-marks.csv": "id,exercise,mark\nana,negate,1\n" });
  expect(await grade(root)).toEqual(["ana/negate"]);
  expect(marks(root)).toEqual([3]);
});
