import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { UsageError } from "../../grader/base/errors.ts";
import { openClass } from "../../grader/intake/open-class.ts";
import { downloadFormats } from "../../grader/platforms/index.ts";
import { folderWith } from "../support/files.ts";
import { makeZip } from "../support/zip.ts";
import { code, readClass, waysToSave, zipWith } from "./support.ts";

describe.each(waysToSave)("%s", (_, save) => {
  test("cloned repositories", async () => {
    const { layout, students, unplaced } = await readClass(
      save({
        "lab-1-submissions/lab-1-ana/.git/HEAD": "",
        "lab-1-submissions/lab-1-ana/src/kmp.ts": code,
        "lab-1-submissions/lab-1-jean-luc/.git/hooks/kmp.js": code,
        "lab-1-submissions/scores.csv": "",
      }),
    );
    expect([layout, unplaced]).toEqual(["repositories", []]);
    expect(students).toMatchObject([
      { id: "lab-1-ana", username: "ana", paths: ["src/kmp.ts"] },
      { id: "lab-1-jean-luc", username: "jean-luc", paths: [] },
    ]);
  });

  test("archives, one of them beside its unpacked folder", async () => {
    const zip = makeZip({ "kmp.ts": code });
    const { layout, students } = await readClass(save({ "ana.zip": zip, "ana/kmp.ts": code, "bob.ZIP": zip }));
    expect(layout).toBe("archives");
    expect(students).toMatchObject(["ana", "ana.zip", "bob"].map((id) => ({ id, paths: ["kmp.ts"] })));
  });

  test("loose files are listed, and an empty folder is a student", async () => {
    const { ids, unplaced } = await readClass(
      save({ "ana/kmp.ts": code, "bob/": "", "cam.ts": code, "dan.pdf": "%PDF-", "README.md": "", ".DS_Store": "" }),
    );
    expect(ids).toEqual(["ana", "bob"]);
    expect(unplaced).toEqual([expect.stringMatching(/cam.ts: this code/), expect.stringMatching(/dan.pdf: this file/)]);
  });
});

test.each([
  [{ "ana/kmp.ts": code }],
  [{ "ana/hw/hw/kmp.ts": code }],
  [{ "ana/src/kmp.ts": code, "ana/dist/kmp.js": code }],
  [{ "ana/kmp/kmp.ts": code, "ana/lzw/lzw.ts": code }],
  [{ "ana/tp.zip": makeZip({ "kmp.ts": code }) }],
  [{ "ana.zip": makeZip({ "a/kmp.ts": code, "b/kmp.ts": code }) }],
])("a class of one student is not taken for a wrapping folder: %#", async (files) => {
  expect((await readClass(folderWith(files))).ids).toEqual(["ana"]);
});

test("a zipped class of one student loses the folder that bears the zip's name", async () => {
  expect((await readClass(zipWith({ "class/ana/kmp.ts": code }, "class (1).zip"))).ids).toEqual(["ana"]);
});

test("the output folder, and that of an earlier run, are not students", async () => {
  const earlier = { "old/results.json": "{}", "old/grades.csv": "", "old/index.html": "" };
  const root = folderWith({ "ana/kmp.ts": code, "bob/kmp.ts": code, "marks/x": "", ...earlier });
  const { ids, unplaced } = await readClass(root, [join(root, "marks")]);
  expect(ids).toEqual(["ana", "bob"]);
  expect(unplaced).toEqual([expect.stringContaining("earlier grading")]);
});

test.each([
  ["one student's work", () => folderWith({ "kmp.ts": code, "tests/kmp.test.ts": "" })],
  ["one student's work", () => zipWith({ "src/kmp.ts": code, "package.json": "{}" })],
  ["one student's work", () => join(folderWith({ "kmp.ts": code }), "kmp.ts")],
  ["is empty", () => folderWith({ ".DS_Store": "" })],
  ["is empty", () => zipWith({})],
  ['only "marks.csv"', () => folderWith({ "marks.csv": "" })],
  ["does not exist", () => join(folderWith({}), "nowhere")],
  ["corrupt", () => join(folderWith({ "a.zip": makeZip({ "ana/kmp.ts": code }).subarray(0, 90) }), "a.zip")],
  ["RAR", () => join(folderWith({ "a.rar": "Rar!\x1A\x07" }), "a.rar")],
])("what is not a class is refused: %s", async (cause, path) => {
  const error = await openClass(path(), downloadFormats).catch((error) => error);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(cause);
});
