import type { Language } from "../../base/language.ts";
import { stepCount } from "../../judge/replay/parting.ts";
import type { Replay } from "../../judge/replay/replay.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { replayMessages } from "../messages/replay.ts";
import { columnsOf, rowsOf } from "../replay/board.ts";
import { byLine, glyphs, type Narration, narrate, type Side } from "../replay/narrate.ts";
import { highlightLines } from "./highlight.ts";
import { drawRun, type ReplayDrawing } from "./replay-drawing.ts";

interface SideView extends Omit<Side, "run"> {
  drawing?: ReplayDrawing;
  lines: (Narration["lines"][number] & { html: string; place: number })[];
}

export interface ReplayView extends Pick<Narration, "sentences"> {
  words: (typeof replayMessages)[Language];
  heading: string;
  /** Where the page does not show the call already. */
  call?: string;
  sides: SideView[];
  length: number;
  parted: boolean;
  hasWindows: boolean;
  hasBits: boolean;
  captions: string[];
  /** JSON for templates/pages/scripts/replay.js. */
  data: string;
}

export function replayView(replay: Replay, sources: GradedStudent["sources"], language: Language): ReplayView {
  const words = replayMessages[language];
  const { sides, parting, sentences, lines } = narrate(replay, sources, language);
  const boards = sides.map(({ run }) => rowsOf(run, replay));
  const frame = { ...columnsOf(boards.flat(), replay), rows: Math.max(...boards.map((rows) => rows.length)) };
  const text = glyphs(replay.text.slice(0, frame.end));
  const views = sides.map(({ run, ...side }, index): SideView => {
    const rows = boards[index];
    return {
      ...side,
      drawing:
        rows.length > 0 ? drawRun(rows, { text, frame, parting: side.parting, byColumn: "states" in run }) : undefined,
      lines: side.own
        ? lines.map((line, place) => ({ ...line, place, html: highlightLines([line.code], line.file)[0] })).sort(byLine)
        : [],
    };
  });
  const drawn = sides.filter((_, index) => boards[index].length > 0);
  const [hasWindows, hasBits] = ["sweeps", "states"].map((kind) => drawn.some(({ run }) => kind in run));
  const lettered = views.some(({ drawing }) => drawing?.lettered);
  const { names, active } = replay;
  const { match, mismatch, over, state, line } = words;
  return {
    words,
    heading: replay.costly ? words.onCostlyInput : words.heading,
    call: replay.costly ? replay.call : undefined,
    sentences,
    sides: views,
    length: Math.max(...sides.map(({ run }) => stepCount(run))),
    parted: parting !== undefined,
    hasWindows,
    hasBits,
    captions: [
      ...(hasWindows ? [words.windowsCaption, ...(lettered && lines.length > 0 ? [words.linesCaption] : [])] : []),
      ...(hasWindows && replay.costly && names[0] !== names[1] ? [words.tablesCaption] : []),
      ...(hasBits ? [words.bitsCaption] : []),
    ],
    data: JSON.stringify({
      text,
      pattern: glyphs(replay.pattern),
      names,
      active,
      parting,
      runs: sides.map(({ run }) => run),
      lines: lines.map((place) => place.line),
      words: { match, mismatch, over, state, line },
    }),
  };
}
