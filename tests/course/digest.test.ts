import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { identityOf } from "../../grader/commands/grade/queue/job.ts";
import { comparableDigest, contentDigest, readReference } from "../../grader/course/exercise-files.ts";
import { loadCourse } from "../../grader/course/load.ts";
import { motifIn } from "../support/command.ts";
import { folderWith, read, scratchFolder, writeTree } from "../support/files.ts";
import { resultsIn, right, workspace } from "../support/small-course.ts";

const hidden = "exercises/double/hidden.ts";
const fs = 'import { existsSync, readdirSync, readFileSync } from "node:fs";';
const digestAt = (folder) => contentDigest(loadCourse(folder), "double");

function courseUsing(code, files = {}) {
  return writeTree(workspace(), {
    [hidden]: `${code}\nexport default { functions: {} };`,
    "data/a.txt": "1",
    ...files,
  });
}

function copyOf(folder) {
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

const packages = {
  "node_modules/outer/package.json": '{ "dependencies": { "inner": "1" } }',
  "node_modules/outer/index.js": 'exports.a = require("@scope/undeclared");',
  "node_modules/inner/index.js": "",
  "node_modules/@scope/undeclared/index.js": "",
};
const outer = 'import { a } from "outer"; a;';
const data = '__dirname + "/../../data';

test.each([
  ["a file", `${fs} readFileSync(${data}/a.txt");`, {}, "data/a.txt"],
  ["a default import", `import fs from "fs"; fs.readFileSync(${data}/a.txt", "utf8");`, {}, "data/a.txt"],
  ["a namespace", `import * as all from "node:fs"; all.readFileSync(${data}/a.txt");`, {}, "data/a.txt"],
  ["a listing", `${fs} readdirSync(${data}", { withFileTypes: true });`, {}, "data/new.txt"],
  ["a file that appears", `${fs} existsSync(${data}/new.txt");`, {}, "data/new.txt"],
  ["a read that failed", `${fs} try { readFileSync(${data}/new.txt"); } catch {}`, {}, "data/new.txt"],
  [
    "a helper's read",
    'import "../../h.ts";',
    { "h.ts": `${fs} readFileSync(__dirname + "/data/a.txt");` },
    "data/a.txt",
  ],
  ["a computed require", 'require("../../" + "h.ts");', { "h.ts": "1" }, "h.ts"],
  ["JSON", 'import a from "../../a.json"; a;', { "a.json": "1" }, "a.json"],
  ["a package", outer, packages, "node_modules/outer/index.js"],
  ["a package's package", outer, packages, "node_modules/inner/index.js"],
  ["one that it does not declare", outer, packages, "node_modules/@scope/undeclared/index.js"],
  ["a computed package", 'require("in" + "ner");', packages, "node_modules/inner/index.js"],
  ["a package that appears", 'try { require("late"); } catch {}', {}, "node_modules/late/index.js"],
])("the digest follows %s, wherever the course is", (_, code, files, changed) => {
  const folder = courseUsing(code, files);
  const before = digestAt(folder);
  expect(digestAt(writeTree(copyOf(folder), { "out/results.json": "{}" }))).toBe(before);
  expect(digestAt(writeTree(folder, { [changed]: "2" }))).not.toBe(before);
});

test("it follows a file outside the course, and a linked package", () => {
  const elsewhere = folderWith({ "a.txt": "1", "linked/index.js": "" });
  const path = JSON.stringify(join(elsewhere, "a.txt"));
  const folder = courseUsing(`${fs} readFileSync(${path}); import "linked";`, { "node_modules/": "" });
  symlinkSync(join(elsewhere, "linked"), join(folder, "node_modules", "linked"), "junction");
  const digests = [{}, {}, { "a.txt": "2" }, { "linked/index.js": "2" }].map((change) => {
    writeTree(elsewhere, change);
    return digestAt(folder);
  });
  expect(digests.map((each) => digests.indexOf(each))).toEqual([0, 0, 2, 3]);
});

test.each([
  `${fs} const later = () => readFileSync("a");`,
  `${fs} const later = { vary() { return readFileSync("a"); } };`,
  `${fs} class Later { text = readFileSync("a"); }`,
  `${fs} export const kept = readFileSync;`,
  'export { readFileSync } from "node:fs";',
  'import { readFileSync as get } from "node:fs"; const later = () => get("a");',
  'import { statSync } from "node:fs"; statSync(".");',
  'const { readFileSync } = require("fs");',
  "const later = (name) => require(name);",
  'import "node:child_process";',
  "process.env.DATA;",
  'import "reader";',
])("nothing is reused after %s, yet two machines agree", (code) => {
  const folder = courseUsing(code, { "node_modules/reader/index.js": 'require("fs");' });
  const course = loadCourse(folder);
  expect(contentDigest(course, "double")).toBe(contentDigest(course, "double"));
  expect(digestAt(folder)).not.toBe(digestAt(folder));
  expect(identityOf(loadCourse(copyOf(folder)))).toEqual(identityOf(course));
});

test("two machines differ by the data that a callback names", () => {
  const folder = courseUsing(`${fs} const later = () => readFileSync("data/a.txt");`);
  const before = identityOf(loadCourse(folder));
  expect(identityOf(loadCourse(writeTree(folder, { "data/a.txt": "2" })))).not.toEqual(before);
});

test("words in comments, strings, keys and types do not count, nor do the line ends of code", () => {
  const code = '// require(process)\nconst a: Function = { module: "fetch" }.module;\nimport "outer";';
  const folder = courseUsing(code, { ...packages, "node_modules/inner/index.js": "1;\n" });
  const before = digestAt(folder);
  for (const path of [hidden, "node_modules/inner/index.js"]) {
    writeTree(folder, { [path]: read(folder, path).replaceAll("\n", "\r\n") });
  }
  expect(digestAt(folder)).toBe(before);
});

test("the bundled course is digested in full without being run", () => {
  const course = loadCourse(packageRoot);
  for (const { id } of course.exercises) {
    expect(contentDigest(course, id)).toBe(comparableDigest(course, id));
    expect(course.modules.traceOf(join(packageRoot, "exercises", id, "hidden.ts"))).toBeUndefined();
  }
});

test("a long run builds from the reference that it has digested", () => {
  const folder = workspace();
  const course = loadCourse(folder);
  contentDigest(course, "double");
  writeTree(folder, { "reference/double/solution.ts": "// edited" });
  expect(readReference(course, "double").text).toBe(right["double.ts"]);
});

test("a wrong answer fails once the data that hidden.ts reads catches it", async () => {
  const root = writeTree(workspace({ ana: { "double.ts": "export const double = (n) => (n === 99 ? 0 : 2 * n);" } }), {
    [hidden]: `${fs} export default { functions: { double: { secret: [[Number(readFileSync("n.txt"))]] } } };`,
  });
  const statusWith = async (number) => {
    await motifIn(writeTree(root, { "n.txt": number }), "grade", "class", "--out", "out", "--exercise", "double");
    return resultsIn(root).students[0].exercises[0].status;
  };
  expect([await statusWith("98"), await statusWith("99")]).toEqual(["passed", "wrong-answer"]);
});
