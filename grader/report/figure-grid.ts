// Lays out the two figures that are rows of cells, for pages and terminals alike.
import type { Language } from "../base/language.ts";
import { clip, visible } from "../base/text.ts";
import type { Figure } from "../course/figure.ts";
import { feedbackMessages } from "./messages/feedback.ts";

export interface GridCell {
  text: string;
  wrong?: boolean;
}

export interface GridRow {
  kind: "index" | "text" | "missed" | "invented" | "expected" | "actual";
  label: string;
  cells: GridCell[];
}

type Alignment = Extract<Figure, { kind: "alignment" }>;
type Cells = Extract<Figure, { kind: "cells" }>;

const lead = 4;
const maxCellLength = 40;

function cellText(text: string | undefined): string {
  return text === " " ? "␣" : clip(visible(text ?? ""), maxCellLength);
}

/** At most `room` of the columns from `first` to before `end`, with `focus` among them. */
function columnsAround(focus: number, first: number, end: number, room: number): number[] {
  const start = Math.max(first, Math.min(focus - lead, end - room));
  return Array.from({ length: Math.min(room, end - start) }, (_, offset) => start + offset);
}

function withEllipses(rows: GridRow[], before: boolean, after: boolean): GridRow[] {
  return rows.map((row) => {
    const gap = { text: row.kind === "index" ? "…" : "" };
    return { ...row, cells: [...(before ? [gap] : []), ...row.cells, ...(after ? [gap] : [])] };
  });
}

function alignmentRows({ text, marks }: Alignment, room: number, language: Language): GridRow[] {
  const words = feedbackMessages[language];
  // A position far outside the text has nothing to be drawn against.
  const near = marks.filter(({ position }) => position >= -lead && position <= text.length + lead);
  if (near.length === 0) return [];
  const first = Math.min(0, ...near.map(({ position }) => position));
  const end = Math.max(text.length, ...near.map(({ position, pattern }) => position + Math.max(1, pattern.length)));
  const columns = columnsAround(near[0].position, first, end, room);
  const markRows = near
    .filter(({ position }) => columns.includes(position))
    .map(({ position, pattern, state }) => ({
      kind: state,
      label: words[state](position),
      cells: columns.map((column) => {
        if (pattern === "") return { text: column === position ? "ε" : "" };
        const character: string | undefined = pattern[column - position];
        return { text: cellText(character), wrong: character !== undefined && character !== text[column] };
      }),
    }));
  const rows: GridRow[] = [
    { kind: "index", label: words.position, cells: columns.map((column) => ({ text: String(column) })) },
    { kind: "text", label: words.text, cells: columns.map((column) => ({ text: cellText(text[column]) })) },
    ...markRows,
  ];
  return withEllipses(rows, columns[0] > first, columns[0] + columns.length < end);
}

function tableRows({ header, expected, actual }: Cells, room: number, language: Language): GridRow[] {
  const words = feedbackMessages[language];
  const end = Math.max(header.length, expected.length, actual.length);
  if (end === 0) return [];
  const differs = (column: number): boolean => expected[column] !== actual[column];
  let focus = 0;
  while (focus < end && !differs(focus)) focus++;
  const columns = columnsAround(focus, 0, end, room);
  const rows: GridRow[] = [
    { kind: "text", label: "", cells: columns.map((column) => ({ text: cellText(header[column]) })) },
    { kind: "expected", label: words.expected, cells: columns.map((column) => ({ text: cellText(expected[column]) })) },
    {
      kind: "actual",
      label: words.actual,
      cells: columns.map((column) => ({
        text: cellText(actual[column] ?? (differs(column) ? "∅" : "")),
        wrong: differs(column),
      })),
    },
  ];
  const [before, after] = [columns[0] > 0, columns[0] + columns.length < end];
  // The header may hold keys, which have no position: indexes only show where a long table was cut.
  if (before || after) {
    rows.unshift({ kind: "index", label: "", cells: columns.map((column) => ({ text: String(column) })) });
  }
  return withEllipses(rows, before, after);
}

/** Rows of equal length, cut to `room` columns around the first fault. Empty where there is nothing to draw. */
export function figureGrid(figure: Alignment | Cells, room: number, language: Language): GridRow[] {
  return figure.kind === "alignment" ? alignmentRows(figure, room, language) : tableRows(figure, room, language);
}
