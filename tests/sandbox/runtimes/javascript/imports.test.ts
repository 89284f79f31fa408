import { expect, test } from "vitest";
import { importFinder } from "../../../../grader/intake/answers.ts";
import { importResolver } from "../../../../grader/sandbox/runtimes/javascript/files/imports.ts";

test.each([
  ["kmp.ts", "./utils", ["utils.js", "utils.ts"], "utils.ts"],
  ["kmp.ts", "./utils.js", ["utils.js", "utils.ts"], "utils.ts"],
  ["kmp.js", "./utils.js", ["utils.js", "utils.ts"], "utils.js"],
  ["kmp.ts", "./utils.mjs", ["utils.mts"], "utils.mts"],
  ["src/kmp.ts", "../lib", ["lib/index.ts"], "lib/index.ts"],
  ["src/kmp.ts", "..", ["index.js"], "index.js"],
  ["kmp.ts", ".\\lib\\utils", ["Lib/Utils.ts"], "Lib/Utils.ts"],
  ["kmp.ts", "./utils.ts", ["utils.ts.txt"], "utils.ts.txt"],
  ["kmp-1.ts", "./utils", ["utils-1.ts", "utils-2.ts"], "utils-2.ts"],
  ["kmp.ts", "./e\u0301tats", ["états.ts"], "états.ts"],
  ["kmp.ts", "./lib/utils", ["utils-1.ts"], "utils-1.ts"],
  ["kmp.ts", "./lib/utils", ["utils.ts", "lib/other.ts"], undefined],
  ["kmp.ts", "./lib/kmp", [], undefined],
  ["kmp.ts", "../../reference/kmp/solution", ["solution.ts"], undefined],
  ["kmp.ts", "utils", ["utils.ts"], undefined],
  ["kmp.ts", "/utils", ["utils.ts"], undefined],
  ["kmp.ts", "node:fs", ["fs.ts"], undefined],
])("in %s, %s among %j is %s", (from, specifier, others, expected) => {
  expect(importResolver([from, ...others])(from, specifier)).toBe(expected);
});

test("a file comes with what it imports, through cycles, and with nothing else", () => {
  const files = [
    { path: "unused.ts", text: 'import "./kmp";' },
    { path: "kmp.ts", text: "// it's here\nimport { a } from './l\u2019aide';" },
    { path: "l\u2019aide.ts", text: 'const b = require("./lib/b.js");' },
    { path: "lib/b.ts", text: "import(`../kmp`);" },
  ];
  expect(importFinder(files)(files[1])).toEqual(files.slice(2));
});
