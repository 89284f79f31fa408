// Wrong searches as students write them, in another style than the course's own known mistakes.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { grade } from "../support/grading.ts";

const naive = `function naiveSearch(text, pattern) {
  var found = [];
  for (var i = 0; i <= text.length - pattern.length; i++) {
    if (text.substr(i, pattern.length) == pattern) { found.push(i); }
  }
  return found;
}`;
const hoisted = `var found = [];\n${naive.replace("var found = [];", "")}`;

it.each([
  ["skips the last window", naive.replace("<=", "<"), /last window/, ["a", "a"]],
  ["skips the first window", naive.replace("i = 0", "i = 1"), /first window/, ["a", "a"]],
  ["jumps m after a match", naive.replace("push(i);", "push(i); i += pattern.length - 1;"), /overlap/, ["aaa", "aa"]],
  ["returns the first position only", naive.replace("push(i);", "push(i); break;"), /first position only/, ["aa", "a"]],
  [
    "returns a number",
    naive.replace("found.push(i)", "return i").replace("return found", "return -1"),
    /first position only/,
    ["", "a"],
  ],
  ["prints and does not return", naive.replace("return found", "console.log(found)"), /prints its result/, ["", "a"]],
  ["forgets to return", naive.replace("return found", ""), /returns nothing/, ["", "a"]],
  ["swaps text and pattern", naive.replace("text, pattern", "pattern, text"), /swapped/, ["", "a"]],
  ["counts from 1", naive.replace("push(i)", "push(i + 1)"), /count from 1/, ["a", "a"]],
  ["is async", `async ${naive}`, /promise/, ["", "a"]],
  ["keeps results after a demonstration", `${hoisted}\nnaiveSearch("abab", "ab");`, /State is kept/, ["", "a"]],
])("%s", async (_mistake, source, hint, args) => {
  expect(await grade("naive-search", { "naive-search.js": source })).toMatchObject({
    status: "wrong-answer",
    score: 0,
    hint: expect.stringMatching(hint),
    counterexample: { function: "naiveSearch", args },
  });
});

it("shows the earlier call when results are kept in a global", async () => {
  const result = await grade("naive-search", hoisted);
  expect(result).toMatchObject({ status: "wrong-answer", hint: expect.stringContaining("State is kept") });
  expect(result.counterexample.after).toBe('naiveSearch("a", "a")');
});

it("gives no hint for a mistake that it does not know", async () => {
  const result = await grade("naive-search", naive.replace("found.push(i)", "found.push(i === 2 ? 7 : i)"));
  expect(result).toMatchObject({ status: "wrong-answer", counterexample: { args: ["aaa", "a"] } });
  expect(result.hint).toBeUndefined();
});

it("shrinks a failure that needs a long pattern", async () => {
  const source = readFileSync("reference/kmp/solution.ts", "utf8").replace(
    "return failure;",
    "return [...Uint8Array.from(failure)];",
  );
  const { status, counterexample } = await grade("kmp", source);
  expect(status).toBe("wrong-answer");
  expect(counterexample.call).toBe('kmp("a".repeat(258), "a".repeat(257))');
});

it("is an endless loop when a large input never ends although the cost is right", async () => {
  const result = await grade(
    "naive-search",
    naive.replace("var found = [];", "var found = []; while (pattern.length === 256);"),
  );
  expect(result).toMatchObject({ status: "limit-exceeded", score: 0 });
});

it("gives each function of an exercise its share, whatever the other does to its arguments", async () => {
  const source = readFileSync("reference/lzw/solution.ts", "utf8");
  const emptying = `${source.replace("export function lzwDecode", "function decode")}\nexport const lzwDecode = (codes) => decode(codes.splice(0));`;
  expect((await grade("lzw", emptying)).status).toBe("passed");
  const half = await grade("lzw", source.replace("export function lzwDecode", "function decode"));
  expect(half).toMatchObject({
    status: "compile-error",
    score: 1,
    functions: [{ status: "passed" }, { status: "compile-error" }],
  });
});
