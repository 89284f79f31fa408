// Habits of real, right code, and the files that it comes in.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { grade } from "../support/grading.ts";

const typed = readFileSync("reference/kmp/solution.ts", "utf8");
const plain = typed.replace(/: (string|number\[\])/g, "").replace("export ", "");
const [table, search] = plain.split(/\n(?=function kmp)/);
const passes = async (files) =>
  expect(await grade("kmp", files)).toMatchObject({ status: "passed", needsReview: false });

describe("the function is found", () => {
  it.each([
    ["with no export", plain],
    ["as a const", plain.replace("function kmp(text, pattern)", "const kmp = (text, pattern) =>")],
    ["as an exported const", plain.replace("function kmp(text, pattern)", "export const kmp = (text, pattern) =>")],
    ["as an undeclared global", plain.replace("function kmp(", "kmp = function (")],
    ["as a default export", plain.replace("function kmp", "export default function kmp")],
    ["as a default export of another name", plain.replace("function kmp", "export default function search")],
    ["in a default object", `${plain}\nexport default { kmp };`],
    ["renamed on export", `${plain.replace("function kmp", "function search")}\nexport { search as kmp };`],
    ["in module.exports", `${plain}\nmodule.exports = { kmp };`],
    ["as module.exports", plain.replace("function kmp", "module.exports = function ")],
    ["in capitals", plain.replace("function kmp", "function KMP")],
  ])("%s", async (_how, source) => {
    await passes({ "kmp.js": source });
    await passes({ "kmp.ts": source });
  });

  it("by its snake_case name", async () => {
    const source = table.replace("failureFunction", "failure_function");
    expect((await grade("failure-function", { "failure-function.js": source })).status).toBe("passed");
  });

  it("or the message says what the file does declare", async () => {
    const result = await grade("kmp", plain.replace("function kmp", "function search"));
    expect(result).toMatchObject({
      status: "compile-error",
      message: expect.stringContaining("failureFunction, search"),
    });
  });
});

it.each([
  [
    "a demonstration that prints and uses a regular expression",
    `${plain}\nconsole.log(kmp("abab", "ab"), /ab/.test("abab"), "abab".indexOf("ab"));`,
  ],
  ["a guarded command line", `#!/usr/bin/env node\n${plain}\nif (require.main === module) require("readline");`],
  ["top-level await and import.meta", `export ${plain}\nawait null;\nif (import.meta.main) console.time("x");`],
  ["an undeclared loop variable in a script", plain.replaceAll("let i", "i")],
  ["a variable named module", `export ${plain}\nconst module = 1;`],
  [
    "a table of 65,536 entries",
    plain.replace("const positions", "const unused = new Array(65536).fill(0);\nconst positions"),
  ],
  ["a frozen result", plain.replace("return positions", "return Object.freeze(positions)")],
  ["a typed array of BigInt", plain.replace("return positions", "return BigInt64Array.from(positions, BigInt)")],
  ["structuredClone", plain.replace("return failure", "return structuredClone({ failure }).failure")],
  ["an extended prototype", `Array.prototype.add = Array.prototype.push;\n${plain.replaceAll(".push", ".add")}`],
  [
    "looking for one character",
    plain.replace(
      "const positions",
      "if (pattern.search('a') > 999 || pattern.split('a').length > 999) return [];\nconst positions",
    ),
  ],
  [
    "a slow table",
    readFileSync("reference/failure-function/wrong/compares-substrings.ts", "utf8").replace(
      /: (string|number\[\])/g,
      "",
    ) + search,
  ],
])("passes with %s", (_habit, source) => passes({ "kmp.js": source }));

it("passes with enums, namespaces and parameter properties", () =>
  passes(`const enum Start { Zero }
namespace Tables { export ${table} }
class Box { constructor(readonly table: number[]) {} }
${search.replace("failureFunction(pattern)", "new Box(Tables.failureFunction(pattern)).table").replace("matched = 0", "matched: number = Start.Zero")}`));

describe("a helper file is linked and counted", () => {
  it.each([
    ['import { failureFunction } from "./table";', "table.ts"],
    ['import { failureFunction } from "./table.js";', "table.ts"],
    ['import { failureFunction } from "./lib/table.ts";', "lib/table.ts"],
    ['const { failureFunction } = require("./table");', "table.js"],
  ])("%s", async (line, path) => {
    const result = await grade("kmp", { "kmp.ts": `${line}\n${search}`, [path]: `export ${table}` });
    expect(result.status).toBe("passed");
    expect(result.cost[0].points.map(({ student }) => student)).toEqual(
      result.cost[0].points.map(({ reference }) => reference),
    );
  });

  it("with no warning where only Motif, and not the type checker, finds it under another name", async () => {
    const entry = typed.replace(/^[\s\S]*(?=export function kmp)/, 'import { failureFunction } from "./table";\n');
    const result = await grade("kmp", { "kmp.ts": entry, "Table (1).js": `export ${table}` });
    expect([result.status, result.warnings]).toEqual(["passed", undefined]);
  });

  it("and a fault in it is shown there", async () => {
    const files = {
      "kmp.ts": `import { failureFunction } from "./table";\n${search}`,
      "table.ts": "export function failureFunction() {\n  return null.x;\n}",
    };
    expect(await grade("kmp", files)).toMatchObject({
      status: "runtime-error",
      location: { file: "table.ts", line: 2 },
    });
    files["table.ts"] = "\n\nexport function (";
    expect(await grade("kmp", files)).toMatchObject({
      status: "compile-error",
      location: { file: "table.ts", line: 3 },
    });
  });
});

describe("files", () => {
  const stub = readFileSync("exercises/kmp/stub.ts", "utf8");

  it.each([
    ["the stub", stub],
    ["the stub, reformatted", `// Ana\n${stub.replaceAll('"', "'").replace(/: (string|number\[\])/g, "")}`],
    ["an empty file", ""],
    ["comments", "/* later */\nexport {};"],
  ])("%s is not attempted", async (_what, source) => {
    expect(await grade("kmp", source)).toMatchObject({ status: "not-attempted", score: 0 });
  });

  it("no file is missing", async () => {
    expect(await grade("kmp", { "notes.ts": "// function kmp() {}" })).toMatchObject({ status: "missing", score: 0 });
  });

  it("work in another file beats an untouched stub", async () => {
    expect(await grade("kmp", { "kmp.ts": stub, "tp8.ts": typed })).toMatchObject({ status: "passed", file: "tp8.ts" });
  });

  it("of two attempts the exact name is graded, and that is said", async () => {
    const result = await grade("kmp", { "kmp (1).ts": typed, "kmp.ts": "export const kmp = () => [];" });
    expect(result).toMatchObject({
      status: "wrong-answer",
      ambiguous: true,
      notes: [expect.stringContaining("kmp (1).ts")],
    });
  });

  it("a type error is a warning on its line", async () => {
    const result = await grade("kmp", `${typed}const count: number = "none";`);
    expect(result).toMatchObject({ status: "passed", warnings: [{ file: "kmp.ts", line: 26 }] });
  });
});

it("reviews a search whose comparisons cannot be seen", async () => {
  const source = readFileSync("reference/kmp-strong/solution.ts", "utf8")
    .replace(/pattern\[matched\] !== text\[i\]/, "!new Set([pattern[matched]]).has(text[i])")
    .replace(/pattern\[matched\] === text\[i\]/, "new Set([pattern[matched]]).has(text[i])");
  expect(await grade("kmp-strong", source)).toMatchObject({ status: "passed", needsReview: true });
});

it("a rolling hash handed in as a search that skips is marked for review", async () => {
  const source = readFileSync("reference/karp-rabin/solution.ts", "utf8");
  const result = await grade("horspool", `${source}\nexport const horspool = (t, p) => karpRabin(t, p, 2 ** 31 - 1);`);
  expect(result.needsReview).toBe(true);
});
