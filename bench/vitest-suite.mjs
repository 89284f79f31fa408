// What a teacher would write without Motif: for each exercise, a Vitest file on the same visible cases.
// It is kept as light as can be: one test for each function, plain equality, and it stops at the first wrong value.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect } from "node:util";

const require = createRequire(import.meta.url);
require("sucrase/register/ts");
const { fromWire } = require("../grader/base/values/wire.ts");

function literal(value) {
  if (value instanceof Map) return `new Map(${literal([...value])})`;
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : inspect(value);
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${literal(item)}`)}}`;
}

/** `packs` is the folder of visible packs in a student kit. */
export function testFiles(packs, exercises) {
  return exercises.map(({ id }) => {
    const { functions } = JSON.parse(readFileSync(join(packs, `${id}.json`), "utf8"));
    const tests = functions.map(({ name, cases }) => {
      const rows = literal(cases.map(({ args, expected }) => [fromWire(args), fromWire(expected)]));
      return `it("${name}", () => { for (const [args, expected] of ${rows}) expect(student.${name}(...args)).toEqual(expected); });`;
    });
    return [
      `${id}.test.ts`,
      `import { expect, it } from "vitest";\nimport * as student from "./${id}";\n${tests.join("\n")}\n`,
    ];
  });
}

export function addSuite(folder, files) {
  writeFileSync(join(folder, "vitest.config.mjs"), "export default {};\n");
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
}
