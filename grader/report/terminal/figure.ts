import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import type { Figure, TreeNode } from "../../course/figure.ts";
import { show } from "../../course/notation.ts";
import { figureGrid, type GridCell, type GridRow } from "../figure-grid.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import type { Palette } from "./colour.ts";
import { table } from "./layout.ts";
import { safeLine } from "./safe-line.ts";

const maxColumns = 18;
const maxTreeLines = 24;

function paintCell({ text, wrong }: GridCell, kind: GridRow["kind"], paint: Palette): string {
  if (text === "") return "";
  if (wrong) return paint.bold(paint.red(safeLine(text)));
  if (kind === "index") return paint.dim(text);
  return kind === "missed" || kind === "invented" ? paint.yellow(safeLine(text)) : safeLine(text);
}

function drawGrid(rows: GridRow[], paint: Palette): string[] {
  const lines = rows.flatMap(({ kind, label, cells }) => {
    const line = [`${paint.dim(label)} `, ...cells.map((cell) => paintCell(cell, kind, paint))];
    const carets = ["", ...cells.map(({ wrong }) => (wrong ? paint.red("^") : ""))];
    return cells.some(({ wrong }) => wrong) ? [line, carets] : [line];
  });
  return table(lines, { gap: " ", rightFrom: 1 });
}

function describeNode({ label, weight }: TreeNode, paint: Palette): string {
  const name = label === undefined ? "•" : safeLine(show(label));
  return weight === undefined ? name : `${name} ${paint.dim(`(${weight})`)}`;
}

function* drawBranches({ children = [] }: TreeNode, margin: string, paint: Palette): Generator<string> {
  for (const [index, { edge, node }] of children.entries()) {
    const last = index === children.length - 1;
    yield `${margin}${last ? "└" : "├"}─${safeLine(edge)}─ ${describeNode(node, paint)}`;
    yield* drawBranches(node, `${margin}${last ? " " : "│"}    `, paint);
  }
}

function drawTree(root: TreeNode, paint: Palette): string[] {
  const lines = [describeNode(root, paint)];
  for (const line of drawBranches(root, "", paint)) {
    if (lines.length === maxTreeLines) return [...lines, "…"];
    lines.push(line);
  }
  return lines;
}

export function drawFigure(figure: Figure, paint: Palette, language: Language): string[] {
  if (figure.kind !== "tree") return drawGrid(figureGrid(figure, maxColumns, language), paint);
  const { root, bits } = figure;
  if (!bits) return drawTree(root, paint);
  const total = feedbackMessages[language].bits(formatNumber(bits.actual, language), formatNumber(bits.best, language));
  return [...drawTree(root, paint), total];
}
