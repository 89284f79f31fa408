import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { complementedMasks, plainMasks } from "../../exercises/_shared/masks.ts";
import { allStrings, cycle } from "../../exercises/_shared/strings.ts";
import naiveWorstCaseExercise from "../../exercises/naive-worst-case/exercise.ts";
import { automaton } from "../../exercises/pattern-nfa/automaton.ts";
import { skipRows } from "../../exercises/skip-table/rows.ts";
import { Flaw } from "../../grader/course/answer.ts";
import { horspoolComparisons, naiveComparisons } from "../../reference/count-comparisons/solution.ts";
import { naiveContains } from "../../reference/naive-contains/solution.ts";
import { naiveSearch } from "../../reference/naive-search/solution.ts";
import { naiveWorstCase } from "../../reference/naive-worst-case/solution.ts";
import { occurCheck } from "../../reference/occur-check/solution.ts";
import { patternNfa } from "../../reference/pattern-nfa/solution.ts";
import { shiftAnd } from "../../reference/shift-and/solution.ts";
import { shiftAndMasks } from "../../reference/shift-and-masks/solution.ts";
import { shiftOr, shiftOrMasks } from "../../reference/shift-or/solution.ts";
import { skipSearch } from "../../reference/skip-search/solution.ts";
import { skipTable } from "../../reference/skip-table/solution.ts";
import { skipTableSearch } from "../../reference/skip-table-search/solution.ts";
import { subString } from "../../reference/substring/solution.ts";
import { run } from "../support/grading.ts";

const patterns = [...allStrings("ab", 1, 5), ...allStrings("abc", 3, 3), cycle("ab", 31)];
const texts = [...allStrings("ab", 0, 7), ...allStrings("abc", 2, 4).map((unit) => cycle(unit, 35) + unit)];
const offsets = (text) => Array.from({ length: text.length + 1 }, (_, i) => i);
const occurrences = (text, pattern) => offsets(text).filter((i) => text.startsWith(pattern, i));

function accepts(transitions, text, last) {
  const step = (states, c) => transitions.filter(([from, on]) => on === c && states.includes(from)).map((t) => t[2]);
  return [...text].reduce(step, [0]).includes(last);
}

function countWindows(text, pattern, order, shift) {
  if (text.length < pattern.length) return 0;
  const cost = order.findIndex((j) => text[j] !== pattern[j]) + 1 || pattern.length;
  return cost + countWindows(text.slice(shift(text[pattern.length - 1])), pattern, order, shift);
}

describe("references", () => {
  const indexes = (pattern) => offsets(pattern).slice(0, -1);
  it.each([
    ["naiveSearch", naiveSearch, occurrences],
    ["shiftAnd", shiftAnd, occurrences],
    ["shiftOr", shiftOr, occurrences],
    ["skipSearch", skipSearch, occurrences],
    ["skipTableSearch", (t, p) => skipTableSearch(t, p, skipTable(p)), occurrences],
    ["occurCheck", (t, p) => offsets(t).filter((i) => occurCheck(t, p, i)), occurrences],
    ["naiveContains", naiveContains, (t, p) => t.includes(p)],
    [
      "subString",
      (t, p) => offsets(t).map((i) => subString(t, i, p.length - 1)),
      (t, p) => offsets(t).map((i) => t.slice(i, i + p.length - 1)),
    ],
    ["patternNfa", (t, p) => accepts(patternNfa(p, "abc"), t, p.length), (t, p) => t.endsWith(p)],
    ["naiveComparisons", naiveComparisons, (t, p) => countWindows(t, p, indexes(p), () => 1)],
    [
      "horspoolComparisons",
      horspoolComparisons,
      (t, p) => countWindows(t, p, indexes(p).reverse(), (c) => p.length - 1 - p.slice(0, -1).lastIndexOf(c)),
    ],
  ])("%s agrees with brute force", (_name, reference, bruteForce) => {
    expect(patterns.flatMap((p) => texts.filter((t) => `${reference(t, p)}` !== `${bruteForce(t, p)}`))).toEqual([]);
  });

  it("builds the masks and skips of their definitions", () => {
    for (const p of patterns) {
      const table = (entry) => new Map([...p].map((c) => [c, entry(c)]));
      const mask = (c) => indexes(p).reduce((sum, i) => sum + (p[i] === c ? 2 ** i : 0), 0);
      expect(shiftAndMasks(p)).toEqual(table(mask));
      expect(shiftOrMasks(p)).toEqual(table((c) => ~mask(c)));
      expect(skipTable(p)).toEqual(table((c) => indexes(p).map((j) => j - p.lastIndexOf(c, j))));
    }
  });

  it.each([
    ["abracadabracadabricadabra", "braca", 31],
    ["GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG", 30],
    [`${"a".repeat(100)}b`, "aaaaab", 576],
    [...Object.values(naiveWorstCase(20, 7)), 7 * 14],
  ])("counts naive search on %s", async (text, pattern, comparisons) => {
    const source = readFileSync("reference/naive-search/solution.ts", "utf8").replace("naiveSearch", "f");
    expect(await run(source, [text, pattern], { traced: true })).toMatchObject({ comparisons });
  });
});

describe("answers", () => {
  function flawOf(answer, returned, right, ...args) {
    const value = answer.read(returned, ...args);
    return (value instanceof Flaw ? value : answer.check(value, answer.read(right, ...args), ...args))?.id;
  }
  const filled = (length, fill, entries) => Object.assign(new Array(length).fill(fill), entries);
  const worstCase = naiveWorstCaseExercise.functions.naiveWorstCase.answer;

  it.each([
    ["a7a", { a: 5, 7: 2n, z: 0 }, undefined],
    ["a7a", filled(65_536, 0, { 97: 5, 55: 2 }), undefined],
    ["a7a", filled(256, 0, { a: 5, 7: 2 }), undefined],
    ["70", filled(0, 0, { 7: 1, 0: 2 }), undefined],
    ["\x07\0", filled(0, 0, { 7: 1, 0: 2 }), undefined],
    ["a", { 97: 1 }, undefined],
    ["a", new Map([[97, 1]]), undefined],
    ["\x07\0", { 7: 1, 0: 2 }, undefined],
    ["\x000", { 0: 1, 48: 2 }, undefined],
    ["7", { 55: 1 }, undefined],
    ["a", { 98: 1 }, "mask"],
    ["ab", { 97: 1, b: 2 }, "key"],
    ["a", { a: "1" }, "not-a-mask"],
    ["a", { a: 3 }, "mask"],
    ["a", { a: 1, b: 1 }, "mask"],
  ])("reads Shift-And masks of %j (%#)", (pattern, returned, flaw) => {
    expect(flawOf(plainMasks, returned, shiftAndMasks(pattern), pattern)).toBe(flaw);
  });

  it.each([
    [{ a: 2, b: 1, c: 3 }, undefined],
    [{ a: -2n, b: 0xfffffffd, c: -1 }, undefined],
    [filled(256, 0, { 97: 2, 98: 1 }), "mask"],
  ])("judges the low bits of Shift-Or masks (%#)", (returned, flaw) => {
    expect(flawOf(complementedMasks, returned, shiftOrMasks("ab"), "ab")).toBe(flaw);
  });

  it.each([
    [{ a: [0, 0, 1, 0], b: [1, 2, 0, 1] }, undefined],
    [{ a: [0, 0, 1, 0], b: [1, 1, 0, 1] }, undefined],
    [{ a: [0, 0, 1, 1], b: [1, 2, 0, 1] }, "entry"],
    [{ a: [0, 0, 1, 0] }, "missing-row"],
    [{ a: [0, 0, 1, 0], b: [1, 2, 0, 1], c: [1, 2, 3, 4] }, "extra-row"],
  ])("reads skip tables (%#)", (returned, flaw) => {
    expect(flawOf(skipRows, returned, skipTable("aaba"), "aaba")).toBe(flaw);
  });

  it("accepts exactly the automata of two states that recognise the texts ending in a", () => {
    const edges = [0, 1].flatMap((from) => [..."ab"].flatMap((c) => [0, 1].map((to) => [from, c, to])));
    for (let subset = 0; subset < 256; subset++) {
      const chosen = edges.filter((_, index) => (subset >> index) & 1);
      const right = allStrings("ab", 0, 6).every((text) => accepts(chosen, text, 1) === text.endsWith("a"));
      expect(flawOf(automaton, chosen, patternNfa("a", "ab"), "a", "ab") === undefined).toBe(right);
    }
  });

  it("accepts exactly the inputs on which naive search reaches its bound", () => {
    for (const text of allStrings("abc", 4, 4)) {
      for (const pattern of allStrings("abc", 1, 4)) {
        const m = pattern.length;
        const flaw = flawOf(worstCase, { text, pattern }, naiveWorstCase(4, m), 4, m);
        expect(flaw === undefined).toBe(naiveComparisons(text, pattern) === m * (5 - m));
      }
    }
  });

  it("finds a flaw in any odd value", () => {
    const loop = [];
    loop.push(loop, loop, loop);
    for (const odd of [null, undefined, 7, "a", loop, new Array(3), new Set("a"), new Map([[loop, loop]])]) {
      expect(flawOf(plainMasks, odd, shiftAndMasks("a"), "a")).toBeDefined();
      expect(flawOf(skipRows, odd, skipTable("a"), "a")).toBeDefined();
      expect(flawOf(automaton, odd, patternNfa("a", "a"), "a", "a")).toBeDefined();
      expect(flawOf(worstCase, odd, naiveWorstCase(1, 1), 1, 1)).toBeDefined();
    }
  });
});
