import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { UsageError } from "../../grader/base/errors.ts";
import { readStudent } from "../../grader/intake/read-student.ts";
import { folderWith } from "../support/files.ts";
import { code, zipWith } from "./support.ts";

const project = {
  "ana/src/kmp.ts": 'import "../lib/Utils.js"; import "./missing";',
  "ana/src/lzw.ts": code,
  "ana/lib/utils.ts": 'require("./deep")',
  "ana/lib/deep/index.js": 'require("../../src/kmp")',
};

async function pathsFrom(folder, paths) {
  const before = process.cwd();
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
  const { files } = await readStudent(paths);
  return files.map(({ path, supporting }) => (supporting ? `(${path})` : path));
}

test("a file brings what it imports, as support only", async () => {
  const paths = await pathsFrom(folderWith(project), ["ana/src/kmp.ts"]);
  expect(paths).toEqual(["ana/src/kmp.ts", "(ana/lib/utils.ts)", "(ana/lib/deep/index.js)"]);
});

test("paths never climb, even when a helper lies above the current folder", async () => {
  const paths = await pathsFrom(join(folderWith(project), "ana/src"), ["kmp.ts"]);
  expect(paths).toEqual(["src/kmp.ts", "(lib/utils.ts)", "(lib/deep/index.js)"]);
});

test("a file that is named twice, or named and imported, is read once and graded", async () => {
  const paths = await pathsFrom(join(folderWith(project), "ana"), ["src/kmp.ts", ".", "lib/utils.ts"]);
  expect(paths).toEqual(["lib/deep/index.js", "lib/utils.ts", "src/kmp.ts", "src/lzw.ts"]);
});

test("an import does not reach a course's answers or the grader's own folder", async () => {
  const text = 'import "../reference/kmp/solution"; import "../.motif/x";';
  const root = folderWith({
    "motif.course.ts": "",
    "reference/kmp/solution.ts": code,
    ".motif/x.ts": "",
    "ana/kmp.ts": text,
  });
  expect(await pathsFrom(root, ["ana/kmp.ts"])).toEqual(["ana/kmp.ts"]);
});

test("a folder or a zip elsewhere gives its name to the student, and paths start there", async () => {
  const expected = { id: "ana", name: "ana", files: [{ path: "src/kmp.ts", text: code }], problems: [] };
  expect(await readStudent([join(folderWith({ "ana/src/kmp.ts": code }), "ana")])).toMatchObject(expected);
  expect(await readStudent([zipWith({ "src/kmp.ts": code }, "ana.zip")])).toMatchObject(expected);
});

test("a path that does not exist is wrong usage", async () => {
  await expect(readStudent(["no/such.ts"])).rejects.toStrictEqual(new UsageError("no/such.ts does not exist."));
});
