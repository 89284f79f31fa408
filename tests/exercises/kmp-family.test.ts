import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { allStrings, cycle } from "../../exercises/_shared/strings.ts";
import { borders } from "../../reference/border-chain/solution.ts";
import { failureFunction } from "../../reference/failure-function/solution.ts";
import { kmp } from "../../reference/kmp/solution.ts";
import { kmpStrong } from "../../reference/kmp-strong/solution.ts";
import { matchAutomaton } from "../../reference/match-automaton/solution.ts";
import { strongFailureFunction } from "../../reference/strong-failure-function/solution.ts";
import { run } from "../support/grading.ts";

const patterns = [...allStrings("ab", 1, 9), ...allStrings("abc", 3, 6)];
const allBorders = (s) => [...s].map((_, i) => s.length - 1 - i).filter((k) => s.endsWith(s.slice(0, k)));
const prefixes = (s) => [...s].map((_, i) => s.slice(0, i + 1));

it.each([
  ["borders", borders, allBorders],
  ["failureFunction", failureFunction, (p) => prefixes(p).map((prefix) => allBorders(prefix)[0])],
  [
    "strongFailureFunction",
    strongFailureFunction,
    (p) => prefixes(p).map((prefix, i) => allBorders(prefix).find((k) => p[k] !== p[i + 1]) ?? 0),
  ],
  [
    "matchAutomaton",
    (p) => matchAutomaton(p, "cab"),
    (p) =>
      ["", ...prefixes(p)].map((read) =>
        [..."cab"].map(
          (c) => (read === p ? p : (prefixes(p).findLast((prefix) => (read + c).endsWith(prefix)) ?? "")).length,
        ),
      ),
  ],
])("%s agrees with its definition", (_name, reference, bruteForce) => {
  expect(patterns.map((pattern) => reference(pattern))).toEqual(patterns.map(bruteForce));
});

it.each([kmp, kmpStrong])("%o agrees with brute force", (search) => {
  const texts = [...allStrings("ab", 0, 8), ...allStrings("abc", 3, 5).map((unit) => cycle(unit, 17) + unit)];
  const wrong = [...allStrings("ab", 1, 6), ...allStrings("abc", 3, 4)].flatMap((pattern) =>
    texts.filter(
      (text) => `${search(text, pattern)}` !== `${[...text].flatMap((_, i) => (text.startsWith(pattern, i) ? i : []))}`,
    ),
  );
  expect(wrong).toEqual([]);
});

it("counts Morris-Pratt on the handbook's example: 27 to the end of the text, 19 if it stops at the last window", async () => {
  const source = readFileSync("reference/kmp/solution.ts", "utf8").replace("function kmp", "function f");
  const stopping = source
    .replace("i < text.length;", "i - matched + pattern.length <= text.length;")
    .replace(
      "if (pattern[matched] === text[i])",
      "if (i - matched + pattern.length <= text.length && pattern[matched] === text[i])",
    )
    .replace("while (matched > 0 &&", "while (matched > 0 && i - matched + pattern.length <= text.length &&");
  const searchPhase = async (code) => {
    const count = async (text) => (await run(code, [text, "GCAGAGAG"], { traced: true })).comparisons;
    return (await count("GCATCGCAGAGAGTATACAGTACG")) - (await count(""));
  };
  expect(await searchPhase(source)).toBe(27);
  expect(await searchPhase(stopping)).toBe(19);
});
