import { expect, test } from "vitest";
import { figureGrid } from "../../grader/report/figure-grid.ts";
import { costChart } from "../../grader/report/html/cost-chart.ts";
import { costView } from "../../grader/report/html/cost-view.ts";
import { drawTree } from "../../grader/report/html/tree-drawing.ts";
import { figures, series } from "./fixtures.ts";

function drawn(figure, room = 40) {
  const cell = ({ text, wrong }) => (wrong ? `[${text}]` : text || ".");
  return figureGrid(figure, room, "en").map(({ cells }) => cells.map(cell).join(""));
}

const alignment = (text, position, pattern) => ({
  kind: "alignment",
  text,
  marks: [{ position, pattern, state: "invented" }],
});

test("a pattern lies under the text, with its mismatches marked", () => {
  expect(drawn(figures.alignment)).toEqual(["012345678", "aabaaab␣a", "..[a]aa....", "...aaa..."]);
});

test("a pattern may overhang either end of the text", () => {
  expect(drawn(alignment("ab", 1, "bc")).slice(1)).toEqual(["ab.", ".b[c]"]);
  expect(drawn(alignment("ab", -1, "xa")).slice(1)).toEqual([".ab", "[x]a."]);
});

test("a position far outside the text draws nothing", () => {
  expect(drawn(alignment("ab", 2 ** 40, "a"))).toEqual([]);
});

test("a long text is cut around the first fault", () => {
  const text = `${"a".repeat(500)}b${"a".repeat(500)}`;
  expect(drawn(alignment(text, 499, "aa"), 8).slice(1)).toEqual([".aaaaabaa.", ".....a[a]..."]);
});

test("a table marks wrong, missing and extra cells", () => {
  const table = (actual) =>
    drawn({ kind: "cells", header: [..."ab"], expected: [..."01"], actual: [...actual] }).at(-1);
  expect(["02", "0", "013"].map(table)).toEqual(["0[2]", "0[∅]", "01[3]"]);
});

test("a tree's leaves keep their order, and a very deep tree is cut", () => {
  const leaves = drawTree(figures.tree.root).nodes.filter(({ box }) => box);
  expect(leaves.sort((a, b) => a.x - b.x).map(({ label }) => label)).toEqual([..."a␣bcr"]);
  let root = { label: "a" };
  for (let depth = 0; depth < 50_000; depth++) root = { children: [{ edge: "0", node: root }] };
  expect(drawTree(root).cut).toBe(true);
});

test.each([[[0]], [[null]], [[5, null, null]], [[1, 1e12]]])("the chart of %j stays in its frame", (counts) => {
  const { student, reference, budget, stop } = costChart(series({}, counts), "en");
  const numbers = [student, reference, budget, stop?.lead]
    .join(" ")
    .match(/[^ ,]+/g)
    .map(Number);
  expect(numbers.filter((number) => !(number >= 0 && number <= 360))).toEqual([]);
  expect(Boolean(stop)).toBe(counts.includes(null));
});

test("the exceeded series gets the chart, and the others a line", () => {
  const { charts, others } = costView([series(), series({ within: false, family: "periodic" }, [9000, null])], "en");
  expect(charts.map(({ family }) => family)).toEqual(["periodic"]);
  expect(charts[0].rows.map(({ student }) => student)).toEqual(["9,000", "stopped"]);
  expect(others.map(({ student }) => student)).toEqual(["8,200"]);
});
