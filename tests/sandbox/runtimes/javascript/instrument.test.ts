import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compileFiles } from "../../../../grader/sandbox/runtimes/javascript/compile/compiler.ts";
import { run } from "../../../support/grading.ts";
import { program } from "./programs.ts";

const fuzzing = {
  seed: Number(process.env.MOTIF_FUZZ_SEED ?? 2026),
  numRuns: Number(process.env.MOTIF_FUZZ_RUNS ?? 250),
};
const word = fc.string({ unit: fc.constantFrom("a", "b", "\0", "1"), minLength: 1, maxLength: 4 });

it("instrumenting never changes what a program computes", async () => {
  await fc.assert(
    fc.asyncProperty(program, word, word, async (source, text, pattern) => {
      const expected = runInNewContext(`${source}; f(text, pattern)`, { text, pattern, console: { log() {} } });
      for (const traced of [false, true]) {
        expect(await run(source, [text, pattern], { traced, path: "f.js" })).toMatchObject({ value: expected });
      }
    }),
    fuzzing,
  );
});

it("damaged source gives an error on one of its lines, or builds that parse and keep their lines", () => {
  const damage = fc.array(
    fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", "\n", "}", "(", "`", "/*", ": T", "<!--", "\\u0061", "?.")),
    { maxLength: 2 },
  );
  fc.assert(
    fc.property(program, damage, fc.constantFrom("f.ts", "f.js"), (source, edits, path) => {
      const text = edits.reduce(
        (code, [at, cut, put]) => code.slice(0, at % code.length) + put + code.slice((at % code.length) + cut),
        source,
      );
      const [file] = compileFiles([{ path, text }]);
      const lineCount = text.split("\n").length;
      if (file.error) return void expect(file.error.line).toBeLessThanOrEqual(lineCount);
      expect(Math.max(...file.lines)).toBeLessThanOrEqual(lineCount);
      expect(file.traced.split("\n").length).toBe(file.plain.split("\n").length);
      expect(parses(file.traced)).toBe(parses(file.plain));
    }),
    fuzzing,
  );
});

function parses(code) {
  try {
    new Function(code);
    return true;
  } catch {
    return false;
  }
}

it.each([
  [
    "a throw after types and comments",
    "interface A {\n  a: 1;\n}\n/* two\n lines */\nfunction f() {\n  throw new Error();\n}",
    7,
  ],
  ["a failed read in a long expression", "function f(t) {\n  return t[0] ===\n    t[1] ||\n    null.x;\n}", 4],
  ["a thrown string after an enum", "enum E {\n  A,\n}\nconst f = () => {\n  throw 'no';\n};", 5],
  ["a name declared twice", "function f() {\n  let a;\n\n  let a;\n}", 4],
])("points at the student's own line: %s", async (_what, source, line) => {
  for (const traced of [false, true]) expect((await run(source, ["ab"], { traced })).site).toBe(line);
});

it.each([
  ["namespace A { export const x = 1; }", "const x = 2; namespace A { export const y = x; }"],
  ["enum A { b = 5 }", "enum B { c = A.b }"],
  ["type x = 1;", "export { x };"],
  ["export {}; declare global { type x = 1 }", "export { x };"],
  [`const deep = ${"[".repeat(50_000)}`, "export const f = () => 1;"],
])("a file compiles the same whatever lies beside it (%#)", (neighbour, text) => {
  const beside = (other) =>
    compileFiles([
      { path: "a.ts", text: other },
      { path: "b.ts", text },
    ])[1];
  expect(beside(neighbour).error).toBeUndefined();
  expect(beside(neighbour)).toEqual(beside(""));
});
