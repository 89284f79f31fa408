import fc from "fast-check";
import { expect, test } from "vitest";
import { outline } from "../../../../grader/sandbox/runtimes/javascript/outline/outline.ts";
import { honest } from "../../../judge/similarity/classes.ts";
import { reformatted, renamed, reordered } from "../../../judge/similarity/disguise.ts";

const blocksOf = (text: string) => [...outline([{ path: "f.ts", text }]).values()][0];

const shapeOf = (text: string): string[] =>
  blocksOf(text)
    .flatMap(({ statements }) => statements.filter(({ unused }) => !unused))
    .map(({ within, tokens }) => `${within} > ${tokens}`)
    .sort();

test.each([
  ["if (a == b) { i++; }", "if ((x === y)) n += 1"],
  ["i = i + 1; f(a > b);", "++k; g(y < x)"],
  ["for (let i = 0; i < n; i++) f(i);", "var k = 0; while (k < m) { g(k); k++; }"],
  ["export function f(a: number): number { return a! as number; }", "const g = (b) => b"],
  ["let a = 1, b = 2;", "const y = 2; const x = 1;"],
  ["f({ weight: 0, left }, t[i]);", "g(u[k], { gauche: g1, poids: 0 });"],
  ["function f() { return 1; }", "function f() { let tries = 0; tries++; return 1; }"],
])("%s reads as %s", (left, right) => expect(shapeOf(left)).toEqual(shapeOf(right)));

test.each([
  ["a[i] = a[j];", "a[i] = b[i];"],
  ["f(a < b);", "f(a <= b);"],
  ["a.push(1);", "a.unshift(1);"],
  ["if (a) f(); else b = 1;", "if (a) b = 1; else f();"],
])("%s differs from %s", (left, right) => expect(shapeOf(left)).not.toEqual(shapeOf(right)));

test("renaming, reformatting and reordering leave every sample's statements as they were", () => {
  const samples = fc.constantFrom(...honest.flatMap(({ files }) => Object.values(files)));
  const property = fc.property(samples, fc.nat(99), (text, seed) => {
    const copy = reordered(reformatted(renamed(text, seed), seed), seed);
    expect(copy).not.toBe(text);
    expect(shapeOf(copy)).toEqual(shapeOf(text));
  });
  fc.assert(property, { seed: 2026, numRuns: 150 });
});

test("comments and strings are found with their lines, and a regular expression is neither", () => {
  const [block] = blocksOf('/** one\n * two */\nfunction f() {\n  g(/\\/\\/ no/, "three"); // four\n  // five\n}');
  expect(block).toMatchObject({ firstLine: 1, lastLine: 6, declares: ["f"] });
  expect(block.prose.map(({ line, text }) => `${line} ${text}`)).toEqual([
    "1 one",
    "2 two",
    "4 three",
    "4 four",
    "5 five",
  ]);
});

test("a file that is too deep for the parser costs no other file", () => {
  const files = ["(".repeat(40_000), "f((a) => a);"].map((text) => ({ path: "f.ts", text }));
  expect([...outline(files).keys()]).toEqual([files[1]]);
});

test("a file that the parser can read, but that nests far deeper than real code, is left out", () => {
  const files = [400, 200].map((terms) => ({ path: "f.ts", text: `${"a == ".repeat(terms)}a;` }));
  expect([...outline(files).keys()]).toEqual([files[1]]);
});

test("a file on which the parser backtracks without end costs no other file, and is tried once", () => {
  let reads = 0;
  const endless = {
    path: "f.ts",
    get text() {
      reads++;
      return `${"a < (b = ".repeat(60)}1${")".repeat(60)};`;
    },
  };
  const files = [endless, { path: "g.ts", text: "f((a) => a);" }];
  for (const _ of ["first pair", "second pair"]) expect([...outline(files).keys()]).toEqual([files[1]]);
  expect(reads).toBe(1);
});
