import { expect, test } from "vitest";
import { matchFiles, problemsWith } from "../../grader/intake/match.ts";
import { code, course } from "./support.ts";

const filesAt = (paths) => paths.map((path) => ({ path, text: code }));
const matched = (files) => [...matchFiles(files, course)].filter(([, found]) => found.length > 0);

test.each([
  ["KMP.ts", "kmp"],
  ["kmp.mjs", "kmp"],
  ["kmp.tsx", "kmp"],
  ["kmp.ts.txt", "kmp"],
  ["kmp.ts.ts", "kmp"],
  ["kmp.txt", "kmp"],
  ["kmp (1).ts", "kmp"],
  ["kmp-1.ts", "kmp"],
  ["kmp.ts-1.txt", "kmp"],
  ["kmp - Copie (2).ts", "kmp"],
  ["kmp copy 2.ts", "kmp"],
  ["kmp-0b9e6c1e-6f0a-4c58-9d53-7b1f4a2c9e10.ts", "kmp"],
  ["occur_check.ts", "occur-check"],
  ["occurCheck.ts", "occur-check"],
  ["kmp_strong-2.js", "kmp-strong"],
  ["borders.ts", "border-chain"],
  ["Part-1.ts", "part-1"],
  ["part-2.ts", "part"],
])("%s answers %s and nothing else, with a note", (path, id) => {
  const note = { en: expect.stringContaining(path), fr: expect.stringContaining(path) };
  expect(matched(filesAt([path]))).toMatchObject([[id, [{ by: "name", note }]]]);
});

test("exact names need no note, and no look at the exercises' functions", () => {
  const lazy = course.map(({ id }) => ({
    id,
    get functions(): string[] {
      throw new Error("slow");
    },
  }));
  const [strong, plain] = filesAt(["hw/kmp-strong.ts", "kmp.js"]);
  const found = matchFiles([strong, plain, { path: "utils.ts", text: code, supporting: true }], lazy);
  expect(found.get("kmp")).toMatchObject([{ file: plain, by: "name" }]);
  expect(found.get("kmp-strong")).toMatchObject([{ file: strong, by: "name" }]);
  expect([...found.values()].flat().filter(({ note }) => note)).toEqual([]);
});

test("candidates come in the stated order, whatever the order of the files", () => {
  const order = [
    "kmp.ts",
    "src/kmp.ts",
    "kmp.js",
    "KMP.ts",
    "kmp.txt",
    "kmp-10.ts",
    "kmp (2).ts",
    "dist/kmp.js",
    "tp8.ts",
  ];
  for (const paths of [order, order.toReversed()]) {
    expect(matched(filesAt(paths))[0][1].map(({ file }) => file.path)).toEqual(order);
  }
});

test.each([
  "function occurCheck(t, p, i) {}",
  "export default function* occur_check() {}",
  "export const occurCheck: (t: string) => boolean = (t) => true;",
  "const occurCheck = makeChecker();",
  "  let occurCheck = function () {};",
  "const a = 1, occurCheck = (t) => true;",
  "occurCheck = function () {};",
  "module.exports.occurCheck = check;",
  "module.exports = { other, occurCheck(t) {} };",
  "export { check as occurCheck };",
])("tp8.ts is found by what it declares: %s", (text) => {
  expect(matched([{ path: "tp8.ts", text }])).toMatchObject([["occur-check", [{ by: "function" }]]]);
});

test.each([
  'import { kmp } from "./kmp";\nconsole.log(kmp("a", "a"));',
  'const { kmp } = require("./kmp");',
  'const kmp = require("./kmp").kmp;',
  'import { search as kmp } from "./other";',
  "// function kmp() {}\n/*\nfunction kmp() {}\n*/",
  "function table() {\n  const borders = [];\n}",
  "function kmpTable() {}",
])("a file that declares no exercise's function answers none: %s", (text) => {
  expect(matched([{ path: "main.ts", text }])).toEqual([]);
});

test("one file may answer several exercises, and the fuller file comes first", () => {
  const half = { path: "a.ts", text: "function lzwEncode() {}" };
  const whole = { path: "tp8.ts", text: `${code}function lzwEncode() {}\nfunction lzwDecode() {}` };
  expect(matched([half, whole])).toMatchObject([
    ["kmp", [{ file: whole }]],
    ["lzw", [{ file: whole }, { file: half }]],
  ]);
});

test("a document is a problem only where it stands in place of an answer", () => {
  const otherFiles = ["kmp.pdf", "LZW.pdf", "report.pdf", "occur-check.md"];
  const problems = problemsWith({ id: "a", name: "a", files: filesAt(["kmp.ts"]), problems: [], otherFiles }, course);
  expect(problems.map(({ en }) => en)).toEqual([expect.stringMatching(/^LZW.pdf: named after an exercise/)]);
});
