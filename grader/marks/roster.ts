import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { canvasHeadings, isCanvasGradebook, readCanvasGradebook } from "../platforms/canvas/roster.ts";
import { plainHeadings, readPlainRoster } from "../platforms/class-list/roster.ts";
import { isMoodleWorksheet, moodleHeadings, readMoodleWorksheet } from "../platforms/moodle/roster.ts";
import { marksMessages } from "./messages.ts";
import { type Row, readSheet, rowError, type Sheet } from "./sheet.ts";

/** One row of a roster. */
export interface Person {
  row: Row;
  /** Moodle's participant number, Canvas's ID, or the best that a plain list has. */
  id: string;
  name: string;
  /** Student numbers, addresses and logins. */
  identifiers: string[];
  group?: string;
  /** As written: times are read only where there is a deadline. */
  submitted?: string;
  extensions: string[];
  /** What the LMS says of the student's work or mark. */
  flags: ("sent" | "draft" | "locked" | "excused")[];
}

export interface Roster {
  kind: "moodle" | "canvas" | "plain";
  sheet: Sheet;
  people: Person[];
  /** The column that takes the marks; past the last one where it has to be added. */
  markColumn: number;
  markHeading: string;
  outOf?: number;
}

const headings = new RegExp([moodleHeadings, canvasHeadings, plainHeadings].map(({ source }) => source).join("|"));

function interpret(sheet: Sheet, column: string | undefined, language: Language): Roster {
  if (isMoodleWorksheet(sheet)) return readMoodleWorksheet(sheet, language);
  if (isCanvasGradebook(sheet)) return readCanvasGradebook(sheet, column, language);
  return readPlainRoster(sheet, column, language);
}

/** `column` names the column to fill, where the roster has several that could be. */
export async function readRoster(file: string, column: string | undefined, language: Language): Promise<Roster> {
  const messages = marksMessages[language];
  const sheet = await readSheet(file, { headings, expected: messages.rosterHeadings }, language);
  const roster = interpret(sheet, column, language);
  if (roster.people.length === 0) throw new UsageError(messages.emptyRoster(file));
  const seen = new Map<string, Row>();
  for (const { id, row } of roster.people) {
    const earlier = seen.get(id);
    if (earlier) throw rowError(sheet, row, messages.listedTwice(id, earlier.number), language);
    seen.set(id, row);
  }
  return roster;
}
