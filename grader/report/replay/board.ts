// Lays a run out as rows of cells under the text, for pages and terminals alike.
import type { BitsRun, Replay, Run, WindowsRun } from "../../judge/replay/replay.ts";
import { stepsOf, windowsOf } from "../../judge/replay/windows.ts";
import { glyphs } from "./narrate.ts";

/** Columns count as the text's positions do. */
export interface Cell {
  column: number;
  state: "match" | "mismatch";
  /** The index of the step that fills it. */
  step: number;
}

export interface Row {
  /** The column of the first of `letters`. */
  start: number;
  letters: string;
  cells: Cell[];
  /** On the left: the window's position, or the bit's number and letter. */
  label: string;
  /** On the right: the student's lines. */
  note: string;
}

function windowRows({ sweeps }: WindowsRun, { pattern, places }: Replay): Row[] {
  const letters = glyphs(pattern);
  let step = 0;
  return windowsOf(stepsOf(sweeps)).map(({ shift, steps }) => ({
    start: shift,
    letters,
    cells: steps.map(({ offset, equal }) => ({
      column: shift + offset,
      state: equal ? "match" : "mismatch",
      step: step++,
    })),
    label: String(shift),
    note: [...new Set(steps.flatMap(({ place }) => (place === undefined ? [] : places[place].line)))]
      .sort((a, b) => a - b)
      .slice(0, 3)
      .join(),
  }));
}

function bitRows({ states }: BitsRun, { pattern, active }: Replay): Row[] {
  if (states.length === 0) return [];
  return [...glyphs(pattern)].map((letter, bit) => ({
    start: 0,
    letters: states.map((state) => state[bit] ?? "·").join(""),
    cells: states.flatMap((state, column) => (state[bit] === active ? { column, state: "match", step: column } : [])),
    label: `${bit} ${letter}`,
    note: "",
  }));
}

export function rowsOf(run: Run, replay: Replay): Row[] {
  return "states" in run ? bitRows(run, replay) : windowRows(run, replay);
}

/** Shared by both runs, so that they line up; a text that goes on far beyond the rows is cut. */
export function columnsOf(rows: Row[], { text, names }: Replay): { first: number; end: number } {
  const reach = Math.max(0, ...rows.map(({ start, letters }) => start + letters.length));
  // A string that slides under itself always sticks out, and that part says nothing.
  const overhang = names[0] === names[1] ? 0 : reach;
  return {
    first: Math.min(0, ...rows.map(({ start }) => start)),
    end: Math.max(1, overhang, Math.min(text.length, reach + 40)),
  };
}
