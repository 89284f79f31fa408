// One run of a replay, as the shapes of an SVG picture. A long run is drawn small, without its letters.
import type { Cell, Row } from "../replay/board.ts";

interface Lettering {
  /** One for each letter, or one for the whole label. */
  x: string;
  y: number;
  text: string;
}

export interface ReplayDrawing {
  lettered: boolean;
  viewBox: string;
  /** In pixels: the picture shrinks from its full width to its least, then scrolls. */
  fullWidth: number;
  leastWidth: number;
  bars: string;
  matches: string;
  mismatches: string;
  parting: string;
  /** For the axis and the labels, in the picture's units. */
  fontSize: number;
  axis: Lettering[];
  labels: Lettering[];
  notes: Lettering[];
  text: Lettering[];
  letters: Lettering[];
}

export interface Frame {
  first: number;
  end: number;
  /** The larger of the two runs', so that both are drawn alike. */
  rows: number;
}

/** The side of a cell. templates/pages/scripts/replay.js draws over the same grid. */
const unit = 20;
const mostLettered = { columns: 44, rows: 48 };
const pixels = { full: 24, least: 15, small: 9, smallPicture: 380 };

function box(column: number, row: number, columns: number, inset: number, rows = 1): string {
  const [width, height] = [columns * unit - 2 * inset, rows * unit - 2 * inset];
  return `M${column * unit + inset} ${row * unit + inset}h${width}v${height}h${-width}z`;
}

function middle(index: number): number {
  return index * unit + unit / 2;
}

function spell(letters: string, start: number, row: number, end: number): Lettering {
  const text = letters.slice(0, end - start);
  return { x: [...text].map((_, index) => middle(start + index)).join(" "), y: middle(row), text };
}

/** Neighbours as one box each: [column, length]. */
function stretches(cells: Cell[]): [number, number][] {
  const found: [number, number][] = [];
  for (const column of cells.map((cell) => cell.column).sort((a, b) => a - b)) {
    const last = found.at(-1);
    if (last && last[0] + last[1] === column) last[1]++;
    else found.push([column, 1]);
  }
  return found;
}

function cellShapes(rows: Row[], state: Cell["state"], lettered: boolean): string {
  const shapes = rows.flatMap(({ cells }, row) => {
    const wanted = cells.filter((cell) => cell.state === state);
    if (!lettered) return stretches(wanted).map(([column, length]) => box(column, row, length, 0));
    // A notched corner tells a mismatch without its colour.
    const notch = (column: number): string => `M${column * unit + 13} ${row * unit + 2}l5 5m-3 -5l3 3`;
    return wanted.map(({ column }) => box(column, row, 1, 2) + (state === "mismatch" ? notch(column) : ""));
  });
  return shapes.join("");
}

/** `marked` is the step where the runs part; with `byColumn`, a step is a whole column. */
function partingShape(rows: Row[], marked: number | undefined, byColumn: boolean, inset: number): string {
  if (marked === undefined || rows.length === 0) return "";
  if (byColumn) return box(marked, 0, 1, inset, rows.length);
  const row = rows.findIndex(({ cells }) => cells.some(({ step }) => step === marked));
  const cell = rows[row]?.cells.find(({ step }) => step === marked);
  return cell ? box(cell.column, row, 1, inset) : "";
}

export function drawRun(
  rows: Row[],
  { text, frame, parting, byColumn }: { text: string; frame: Frame; parting?: number; byColumn: boolean },
): ReplayDrawing {
  const { first, end } = frame;
  const columns = end - first;
  const lettered = columns <= mostLettered.columns && frame.rows <= mostLettered.rows;
  const cellPixels = lettered ? pixels.full : Math.min(pixels.small, pixels.smallPicture / columns);
  const fontSize = lettered ? 9 : Math.round((10 * unit) / cellPixels);
  const [left, right, top] = lettered ? [26, 44, 36] : [fontSize, fontSize, 2 * fontSize];
  const width = left + columns * unit + right;
  const tick = lettered ? 1 : ([10, 20, 50, 100, 200, 500, 1000].find((gap) => gap * 8 >= columns) ?? 2000);
  const ticks = Array.from({ length: Math.ceil(Math.min(end, text.length) / tick) }, (_, index) => index * tick);
  const beside = (x: number, pick: (row: Row) => string): Lettering[] =>
    lettered
      ? rows.map((row, index) => ({ x: `${x}`, y: middle(index), text: pick(row) })).filter(({ text }) => text)
      : [];
  return {
    lettered,
    viewBox: `${first * unit - left} ${-top} ${width} ${top + rows.length * unit + fontSize / 2}`,
    fullWidth: Math.round((width / unit) * cellPixels),
    leastWidth: lettered ? Math.round((width / unit) * pixels.least) : 0,
    bars: rows
      .map(({ start, letters }, row) => box(start, row, Math.min(letters.length, end - start), lettered ? 1 : 0))
      .join(""),
    matches: cellShapes(rows, "match", lettered),
    mismatches: cellShapes(rows, "mismatch", lettered),
    parting: partingShape(rows, parting, byColumn, lettered ? 0 : -Math.round(fontSize / 4)),
    fontSize,
    axis: ticks.map((column) => ({ x: `${middle(column)}`, y: lettered ? -28 : -fontSize, text: `${column}` })),
    labels: beside(first * unit - 5, ({ label }) => label),
    notes: beside(end * unit + 5, ({ note }) => note),
    text: lettered ? [spell(text, 0, -1, end)] : [],
    letters: lettered ? rows.map(({ letters, start }, row) => spell(letters, start, row, end)) : [],
  };
}
