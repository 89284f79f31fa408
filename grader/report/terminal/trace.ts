// What `motif trace` prints: the answer, then each run drawn under the text.
import type { Language } from "../../base/language.ts";
import type { Replay } from "../../judge/replay/replay.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { replayMessages } from "../messages/replay.ts";
import { type Cell, columnsOf, type Row, rowsOf } from "../replay/board.ts";
import { byLine, glyphs, narrate } from "../replay/narrate.ts";
import type { Trace } from "../replay/trace.ts";
import { type Palette, palette } from "./colour.ts";
import { faultyLine, place, type Style, sentence, values } from "./failure.ts";
import { drawFigure } from "./figure.ts";
import { indent, padEnd, padStart, paragraphs, table } from "./layout.ts";
import { safeLine } from "./safe-line.ts";

interface Context {
  title: string;
  sources: GradedStudent["sources"];
  language: Language;
  colour: boolean;
  width: number;
}

const maxRows = 40;
const margins = 24;

/** Brackets take the spaces beside a letter, so that a mismatch shows without colour. */
function drawRow(row: Row, columns: number[], bits: boolean, paint: Palette): string {
  const states = new Map<number, Cell["state"]>(row.cells.map(({ column, state }) => [column, state]));
  const cells = columns.map((column) => {
    const letter = row.letters[column - row.start];
    const state = states.get(column);
    if (letter === undefined) return "   ";
    if (state === "mismatch") return paint.bold(paint.red(`[${letter}]`));
    return ` ${state ? paint.bold(paint.green(letter)) : paint.dim(bits ? letter : "·")} `;
  });
  return cells.join("");
}

function drawReplay(replay: Replay, { sources, width }: Context, style: Style): string[][] {
  const { paint, language } = style;
  const say = replayMessages[language];
  const { sides, parting, sentences, lines } = narrate(replay, sources, language);
  const boards = sides.map(({ run }) => rowsOf(run, replay));
  const { first, end } = columnsOf(boards.flat(), replay);
  const room = Math.max(8, Math.floor((width - margins) / 3));
  const partsIn = (row: Row): Cell | undefined => row.cells.find(({ step }) => step === parting);
  const bitsOnly = sides.every(({ run }) => "states" in run);
  const focus = (bitsOnly ? parting : boards.flat().map(partsIn).find(Boolean)?.column) ?? first;
  const start = Math.max(first, Math.min(focus - (room >> 1), end - room));
  const columns = Array.from({ length: Math.min(room, end - start) }, (_, offset) => start + offset);
  const text = glyphs(replay.text);
  const across = (cell: (column: number) => string): string => columns.map((at) => padEnd(cell(at), 3)).join("");
  const numbered = (at: number): boolean => at >= 0 && at < text.length && (end <= 100 || at % 5 === 0);
  const labelWidth = Math.max(0, ...boards.flat().map(({ label }) => label.length));
  const head = [
    ["", paint.dim(across((at) => (numbered(at) ? `${at}`.padStart(2) : "")))],
    ["", paint.bold(across((at) => ` ${text[at] ?? ""}`))],
  ];
  const blocks = sides.map(({ run, title, tally, remarks }, side) => {
    const bits = "states" in run;
    const top = bits ? 0 : Math.max(0, boards[side].findIndex(partsIn) - (maxRows >> 1));
    const rows = boards[side].slice(top, top + maxRows).map((row) => {
      const note = row.note && paint.dim(`${say.line} ${row.note}`);
      const mark = !bits && partsIn(row) ? paint.magenta("◀") : " ";
      return [paint.dim(padStart(row.label, labelWidth)), drawRow(row, columns, bits, paint), `${mark} ${note}`];
    });
    if (bits && parting !== undefined) rows.push(["", paint.magenta(across((at) => (at === parting ? " ▲" : "")))]);
    const picture = boards[side].length > 0 ? table([...head, ...rows], { gap: " " }) : [];
    return [
      `${paint.bold(title)} ${paint.dim(`· ${tally}`)}`,
      ...picture,
      ...remarks.flatMap((each) => sentence(each)),
    ];
  });
  const cut = columns.length < end - first || boards.some((rows) => rows.length > maxRows);
  const key = `a ${say.match}   [a] ${say.mismatch}   · ${say.notCompared}`;
  return [
    ...blocks,
    bitsOnly ? [] : [paint.dim(parting === undefined ? key : `${key}   ◀ ${say.parting}`)],
    [...sentences, ...(cut ? [say.tooLarge] : [])].flatMap((each) => sentence(each)),
    table(
      lines.toSorted(byLine).map(({ code, ...location }) => [paint.cyan(safeLine(place(location))), safeLine(code)]),
    ),
  ];
}

export function renderTrace({ judged, message, location, example, replay }: Trace, context: Context): string {
  const { title, sources, language } = context;
  const paint = palette(context.colour);
  const style = { paint, language };
  const sign = { right: paint.green("✓ "), wrong: paint.red("✗ "), unknown: "" }[judged];
  const plain = judged === "wrong" ? style : { ...style, paint: { ...paint, red: String } };
  const body = paragraphs([
    [...sentence(message, sign), ...(example?.flaw ? indent(sentence(example.flaw)) : [])],
    example ? values(example, plain) : [],
    example?.figure ? drawFigure(example.figure, paint, language) : [],
    location ? faultyLine(location, sources, style) : [],
    ...(replay ? drawReplay(replay, context, style) : []),
  ]);
  return `${[paint.bold(title), "", ...indent(body)].join("\n")}\n`;
}
