// The teacher's own file: marks, comments, extensions and times of submission. Motif only ever reads it.
import type { DateTime } from "luxon";
import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { formatNumber } from "../base/numbers.ts";
import { remembered } from "../intake/remembered.ts";
import { type DateSettings, parseTime } from "./dates.ts";
import type { Student } from "./enrol.ts";
import { groupOf, studentFinder } from "./find-student.ts";
import { label } from "./labels.ts";
import { markingMessages } from "./messages/marking.ts";
import { anyHeading, cellText, findColumn, type Row, readSheet, rowError, type Sheet } from "./sheet.ts";
import { abridge, fold, parseNumber } from "./text.ts";

export interface ManualEntry {
  mark?: number;
  comment?: string;
  /** Of a mark in points. A share follows a change of scale, and has none. */
  maximum?: number;
  /** What its rows say, private notes included, whichever way a spreadsheet saves it. */
  written: string[];
  /** It was given on code that has changed since. */
  outdated?: boolean;
}

export interface ManualInput {
  overall?: ManualEntry;
  exercises: Map<string, ManualEntry>;
  extension?: DateTime<true>;
  submitted?: DateTime<true>;
  /** What the row of `submitted` says. */
  submittedWritten?: string[];
}

export interface ManualContext {
  students: Student[];
  formerIds(student: Student): string[];
  /** Of every exercise of the course, graded in this run or not. */
  points: Map<string, number>;
  outOf: number;
  dateSettings: DateSettings;
}

const columns = {
  id: /^(id|identifier|identifiant|student( id)?|etudiant)$/,
  name: /^(name|nom|full name|nom complet)$/,
  exercise: /^exerci[sc]e$/,
  mark: /^(mark|score|grade|note|points)$/,
  comment: /^(comments?|commentaires?)$/,
  extension: /^(extension|prolongation|deadline|date limite)$/,
  submitted: /^(submitted|(remis|rendu)( le)?)$/,
};

type Cells = Record<keyof typeof columns | "notes", string>;
type Refuse = (problem: string) => never;

/** Under a misspelt or repeated heading, marks would be passed over in silence. `#` starts a private column. */
function checkHeadings(sheet: Sheet, language: Language): void {
  const messages = markingMessages[language];
  const read = Object.values(columns).map((heading) => findColumn(sheet, heading));
  const stray = sheet.header.find(
    (heading, at) => !read.includes(at) && !heading.startsWith("#") && sheet.rows.some((row) => cellText(row, at)),
  );
  if (stray !== undefined)
    throw new UsageError(messages.strayColumn(sheet.file, stray, messages.manualHeadings.join(", ")));
}

function readCells(sheet: Sheet, row: Row): Cells {
  const entries = Object.entries(columns).map(([key, heading]) => [key, cellText(row, findColumn(sheet, heading))]);
  const notes = sheet.header.flatMap((heading, at) => (heading.startsWith("#") && cellText(row, at)) || []);
  return { ...Object.fromEntries(entries), notes: notes.join(" ") };
}

/** `1.5` is in points; `75%` and `3/4` are shares, and so follow a change of points. */
function readMark(text: string, maximum: number): number | undefined {
  const [amount, whole, ...extra] = text.replace(/%$/, "/100").split("/").map(parseNumber);
  if (amount === undefined || extra.length > 0) return undefined;
  const mark = /[%/]/.test(text) ? (amount / (whole ?? Number.NaN)) * maximum : amount;
  return mark <= maximum ? mark : undefined;
}

/** Of two ids that fold alike, the first wins. */
const exercisesByName = remembered(
  (points: Map<string, number>) => new Map([...points.keys()].reverse().map((id) => [fold(id), id])),
  new WeakMap(),
);

function addEntry(manualInput: ManualInput, cells: Cells, context: ManualContext, refuse: Refuse): void {
  const { language } = context.dateSettings;
  const messages = markingMessages[language];
  const exercise = exercisesByName(context.points).get(fold(cells.exercise));
  if (cells.exercise && !exercise) refuse(messages.unknownExercise(cells.exercise));
  if (!cells.mark && !cells.comment) return;
  const manualEntry = (exercise ? manualInput.exercises.get(exercise) : manualInput.overall) ?? { written: [] };
  if (cells.mark) {
    const maximum = context.points.get(exercise ?? "") ?? context.outOf;
    const mark = readMark(cells.mark, maximum) ?? refuse(messages.badMark(cells.mark, formatNumber(maximum, language)));
    if (manualEntry.mark !== undefined && manualEntry.mark !== mark) refuse(messages.givenTwice(cells.mark));
    manualEntry.mark = mark;
    manualEntry.maximum = /[%/]/.test(cells.mark) ? undefined : maximum;
  }
  manualEntry.written.push(cells.mark && String(readMark(cells.mark, 1e6)), fold(cells.comment), fold(cells.notes));
  if (cells.comment)
    manualEntry.comment = manualEntry.comment ? `${manualEntry.comment}\n${cells.comment}` : cells.comment;
  if (exercise) manualInput.exercises.set(exercise, manualEntry);
  else manualInput.overall = manualEntry;
}

function addTimes(manualInput: ManualInput, cells: Cells, dateSettings: DateSettings, refuse: Refuse): void {
  for (const field of ["extension", "submitted"] as const) {
    if (!cells[field]) continue;
    const time = parseTime(cells[field], dateSettings);
    if (typeof time === "string") refuse(time);
    if (manualInput[field] && !manualInput[field].equals(time)) {
      refuse(markingMessages[dateSettings.language].givenTwice(cells[field]));
    }
    manualInput[field] = time;
    if (field === "submitted") manualInput.submittedWritten = [time.toFormat("yyyyLLddHHmm"), fold(cells.notes)];
  }
}

/** The rows that say something. */
async function readRows(file: string, language: Language): Promise<{ sheet: Sheet; rows: [Row, Cells][] }> {
  const headings = anyHeading(Object.values(columns));
  const expected = markingMessages[language].manualHeadings.join(", ");
  const sheet = await readSheet(file, { headings, expected }, language);
  checkHeadings(sheet, language);
  const rows = sheet.rows.map((row): [Row, Cells] => [row, readCells(sheet, row)]);
  return { sheet, rows: rows.filter(([, cells]) => cells.mark || cells.comment || cells.extension || cells.submitted) };
}

export async function holdsManualInput(file: string, language: Language): Promise<boolean> {
  return (await readRows(file, language)).rows.length > 0;
}

/** By student id. Refuses any row that it cannot apply, since skipping one would export a mark that was overruled. */
export async function readManual(file: string, context: ManualContext): Promise<Map<string, ManualInput>> {
  const { language } = context.dateSettings;
  const messages = markingMessages[language];
  const { sheet, rows } = await readRows(file, language);
  const find = studentFinder(context.students, context.formerIds);
  const all = new Map<string, ManualInput>();
  for (const [row, cells] of rows) {
    const refuse: Refuse = (problem) => {
      throw rowError(sheet, row, problem, language);
    };

    const who = cells.id || cells.name;
    const [found, named] = [find(who), find(cells.name)];
    if (found.length === 0) {
      const group = groupOf(who, context.students);
      refuse(group ? messages.groupMember(who, label(group)) : messages.unknownStudent(who));
    }
    if (found.length > 1 || (named.length > 0 && !named.includes(found[0]))) {
      refuse(messages.whichStudent(abridge([...new Set([...found, ...named])].map(label))));
    }
    const manualInput = all.get(found[0].id) ?? { exercises: new Map() };
    addEntry(manualInput, cells, context, refuse);
    addTimes(manualInput, cells, context.dateSettings, refuse);
    all.set(found[0].id, manualInput);
  }
  return all;
}
