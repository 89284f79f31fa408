import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import type { Figure } from "../../course/figure.ts";
import { figureGrid, type GridRow } from "../figure-grid.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { studentPageMessages } from "../messages/pages.ts";
import { drawTree, type TreeDrawing } from "./tree-drawing.ts";

export type FigureView = { caption: string } & ({ rows: GridRow[] } | { tree: TreeDrawing; bits?: string });

const maxColumns = 48;

export function figureView(figure: Figure, language: Language): FigureView | undefined {
  const words = studentPageMessages[language];
  if (figure.kind !== "tree") {
    const rows = figureGrid(figure, maxColumns, language);
    const anyWrong = rows.some(({ cells }) => cells.some(({ wrong }) => wrong));
    const caption = figure.kind === "cells" ? words.cellsCaption : words.alignmentCaption;
    return rows.length > 0 ? { rows, caption: anyWrong ? caption : "" } : undefined;
  }
  const tree = drawTree(figure.root);
  const { bits } = figure;
  return {
    tree,
    caption: tree.cut ? `${words.treeCaption} ${words.treeCut}` : words.treeCaption,
    bits:
      bits && feedbackMessages[language].bits(formatNumber(bits.actual, language), formatNumber(bits.best, language)),
  };
}
