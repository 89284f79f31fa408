import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { withExercise } from "../../../grader/commands/new/tracks.ts";
import { motifIn } from "../../support/command.ts";
import { scratchFolder, writeTree } from "../../support/files.ts";
import { courseWith, typeCheck } from "../../support/scaffolded-course.ts";

it("makes exercises that verify and type-check, in the order of their making, whatever their ids", async () => {
  const ids = ["zig-zag", "delete", "2-sum", "constructor"];
  const folder = courseWith({}, ids);
  const { exitCode, stdout } = await motifIn(folder, "verify", "--mutants", "--json");
  expect(JSON.parse(stdout).exercises).toMatchObject(ids.map((id) => ({ id, problems: [], notes: [] })));
  expect(exitCode).toBe(0);
  expect(await typeCheck(folder)).toMatchObject({ exitCode: 0, stdout: "" });
});

it("never overwrites", async () => {
  const folder = writeTree(scratchFolder(), { "README.md": "mine", "reference/sort/solution.ts": "mine" });
  expect((await motifIn(folder, "init")).stdout).toContain("Kept your README.md");
  expect(await motifIn(folder, "init")).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("already") });
  expect((await motifIn(folder, "init", "--types")).exitCode).toBe(0);
  expect(await motifIn(folder, "new", "sort")).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("exists"),
  });
  expect(readdirSync(folder)).not.toContain("exercises");
  for (const file of ["README.md", "reference/sort/solution.ts"])
    expect(readFileSync(join(folder, file), "utf8")).toBe("mine");
});

it.each(["../up", "Binary Search", "nul"])("refuses the id %s", async (id) => {
  const result = await motifIn(courseWith({}, []), "new", id);
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("cannot name an exercise") });
});

it("adds nothing outside a course", async () => {
  const result = await motifIn(scratchFolder(), "new", "sort");
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("motif init") });
});

it.each([
  ["f({ exercises: [] })", 'f({ exercises: ["b"] })'],
  ['\uFEFFf({ exercises: ["a"] })', '\uFEFFf({ exercises: ["a", "b"] })'],
  ['f({ exercises: [\r\n  "a",\r\n] })', 'f({ exercises: [\r\n  "a",\r\n  "b",\r\n] })'],
  ["f({ exercises: all })", undefined],
])("adds to the last track of %j", (source, expected) => {
  expect(withExercise(source, "b")).toBe(expected);
});
