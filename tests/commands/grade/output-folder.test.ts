import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { pagePath } from "../../../grader/commands/grade/page-name.ts";
import { OutputFolder } from "../../../grader/commands/grade/store/output-folder.ts";
import { loadSaved, save } from "../../../grader/commands/grade/store/saved-results.ts";
import { read, scratchFolder } from "../../support/files.ts";

async function open(root) {
  const folder = await OutputFolder.open(root, "en");
  onTestFinished(() => folder.close());
  return folder;
}

async function run(root, files) {
  const folder = await open(root);
  for (const [path, text] of Object.entries(files)) await folder.write(path, text, () => text);
  await folder.removeOutdated();
  folder.close();
  return folder;
}

test("refuses a file that it did not write, and leaves it as it is", async () => {
  const root = scratchFolder();
  writeFileSync(join(root, "index.html"), "mine");
  await expect((await open(root)).claim(["index.html"])).rejects.toThrow(/did not write .*index\.html/);
  await expect(run(root, { "index.html": "new" })).rejects.toThrow(/did not write/);
  expect(read(root, "index.html")).toBe("mine");
});

test("keeps every edited version of its own file", async () => {
  const root = scratchFolder();
  for (const edit of ["first edit", "second edit"]) {
    await run(root, { "grades.csv": "a" });
    writeFileSync(join(root, "grades.csv"), edit);
  }
  expect((await run(root, { "grades.csv": "b" })).setAside).toHaveLength(1);
  const texts = ["grades.csv", "grades.edited.csv", "grades.edited-2.csv"].map((name) => read(root, name));
  expect(texts).toEqual(["b", "first edit", "second edit"]);
});

test("renders nothing that is up to date, even in a copy of the folder", async () => {
  const [root, copy] = [scratchFolder(), scratchFolder()];
  await run(root, { "a.html": "a" });
  cpSync(root, copy, { recursive: true });
  const render = vi.fn();
  for (const each of [root, copy]) await (await open(each)).write("a.html", "a", render);
  expect(render).not.toHaveBeenCalled();
});

test("removes its outdated files, unless they were edited", async () => {
  const root = scratchFolder();
  await run(root, { "a.csv": "a", "b.csv": "b" });
  writeFileSync(join(root, "b.csv"), "edited");
  await run(root, {});
  expect(readdirSync(root)).toEqual([".motif", "b.csv"]);
});

test("a write that fails half-way leaves the earlier file, and no part", async () => {
  const root = scratchFolder();
  await run(root, { "a.json": "whole" });
  const failing = async (write) => {
    await write("half");
    throw new Error("no space");
  };
  await expect((await open(root)).write("a.json", "new", () => failing)).rejects.toThrow("no space");
  expect(read(root, "a.json")).toBe("whole");
  expect(readdirSync(join(root, ".motif", "drafts"))).toEqual([]);
});

test("still knows its files after a line of the write log was cut short", async () => {
  const root = scratchFolder();
  await run(root, { "a.html": "a" });
  appendFileSync(join(root, ".motif", "written.jsonl"), '\n{"version":1,"pa');
  await (await open(root)).write("b.html", "b", () => "b");
  expect((await run(root, { "a.html": "A", "b.html": "B" })).setAside).toEqual([]);
});

test("stops writing once another run has taken the folder", async () => {
  const root = scratchFolder();
  const first = await open(root);
  // A second lock of the same process id stands for a run that found the first one dead.
  await open(root);
  await expect(first.write("a.html", "a", () => "a")).rejects.toThrow(/Another run/);
  expect(existsSync(join(root, "a.html"))).toBe(false);
});

test("waits for no one, but refuses while another machine holds the folder", async () => {
  const root = scratchFolder();
  mkdirSync(join(root, ".motif", "runs"), { recursive: true });
  writeFileSync(join(root, ".motif", "runs", "elsewhere-1-x"), "");
  await expect(open(root)).rejects.toThrow(/Another run/);
});

test("a damaged saved result counts as not graded", async () => {
  const folder = await open(scratchFolder());
  await save(folder, "ana", { key: "passed" });
  expect(await loadSaved(folder, "ana")).toEqual({ key: "passed" });
  const file = folder.internal("results", readdirSync(folder.internal("results"))[0]);
  writeFileSync(file, read(file).replace("passed", "passes"));
  expect(await loadSaved(folder, "ana")).toBeUndefined();
});

test("page names are distinct and legal on every file system", () => {
  const ids = ["jose", "Jose", "José", "Jose\u0301", "con", "NUL", "a/b", "a b", "..", "李", "王", "x".repeat(300)];
  const paths = ids.map((id) => pagePath({ id, name: id }));
  expect(new Set(paths).size).toBe(ids.length);
  for (const path of paths) expect(path).toMatch(/^students\/(?!(con|nul)\.)[a-z0-9][a-z0-9_-]{0,60}\.html$/);
});
