// The teacher's own file: marks, comments, extensions and times of submission. Motif only ever reads it.
import type { DateTime } from "luxon";
import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { formatNumber } from "../base/numbers.ts";
import { type DateSettings, parseTime } from "./dates.ts";
import { label, type Student } from "./enrol.ts";
import { exactKey, numberKey, personNameKey } from "./match-roster.ts";
import { markingMessages } from "./messages/marking.ts";
import { anyHeading, cellText, findColumn, type Row, readSheet, rowError, type Sheet } from "./sheet.ts";
import { abridge, fold, parseNumber } from "./text.ts";

export interface ManualEntry {
  mark?: number;
  comment?: string;
}

export interface ManualInput {
  overall?: ManualEntry;
  exercises: Map<string, ManualEntry>;
  extension?: DateTime<true>;
  submitted?: DateTime<true>;
}

export interface ManualContext {
  students: Student[];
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

type Cells = Record<keyof typeof columns, string>;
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
  return Object.fromEntries(entries);
}

/** Finds students by the closest spelling that fits anyone. */
function studentFinder(students: Student[]): (text: string) => Student[] {
  const aliases = ({ id, entry, people }: Student): string[] =>
    people.length === 1 ? [id, people[0].id, ...people[0].identifiers] : [id, ...(entry?.aliases ?? [])];
  const ways: [(student: Student) => string[], (text: string) => string | undefined][] = [
    [({ id }) => [id], (text) => text],
    [(student) => [...aliases(student), student.name], (text) => exactKey(text).replace(/^participant\s*/, "")],
    [aliases, numberKey],
    [({ name }) => [name], personNameKey],
  ];
  const indexes = ways.map(([textsOf, key]) => ({ key, keys: students.map((student) => textsOf(student).map(key)) }));
  return (text) => {
    for (const { key, keys } of indexes) {
      const wanted = key(text);
      const found = wanted ? students.filter((_, at) => keys[at].includes(wanted)) : [];
      if (found.length > 0) return found;
    }
    return [];
  };
}

/** `1.5` is in points; `75%` and `3/4` are shares, and so follow a change of points. */
function readMark(text: string, maximum: number): number | undefined {
  const [amount, whole, ...extra] = text.replace(/%$/, "/100").split("/").map(parseNumber);
  if (amount === undefined || extra.length > 0) return undefined;
  const mark = /[%/]/.test(text) ? (amount / (whole ?? Number.NaN)) * maximum : amount;
  return mark <= maximum ? mark : undefined;
}

function addEntry(manualInput: ManualInput, cells: Cells, context: ManualContext, refuse: Refuse): void {
  const { language } = context.dateSettings;
  const messages = markingMessages[language];
  const exercise = [...context.points.keys()].find((id) => fold(id) === fold(cells.exercise));
  if (cells.exercise && !exercise) refuse(messages.unknownExercise(cells.exercise));
  if (!cells.mark && !cells.comment) return;
  const manualEntry = (exercise ? manualInput.exercises.get(exercise) : manualInput.overall) ?? {};
  if (cells.mark) {
    const maximum = context.points.get(exercise ?? "") ?? context.outOf;
    const mark = readMark(cells.mark, maximum) ?? refuse(messages.badMark(cells.mark, formatNumber(maximum, language)));
    if (manualEntry.mark !== undefined && manualEntry.mark !== mark) refuse(messages.givenTwice(cells.mark));
    manualEntry.mark = mark;
  }
  if (cells.comment) manualEntry.comment = [manualEntry.comment, cells.comment].filter(Boolean).join("\n");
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
  }
}

/** By student id. Refuses any row that it cannot apply, since skipping one would export a mark that was overruled. */
export async function readManual(file: string, context: ManualContext): Promise<Map<string, ManualInput>> {
  const { language } = context.dateSettings;
  const messages = markingMessages[language];
  const headings = anyHeading(Object.values(columns));
  const sheet = await readSheet(file, { headings, expected: messages.manualHeadings.join(", ") }, language);
  checkHeadings(sheet, language);
  const find = studentFinder(context.students);
  const all = new Map<string, ManualInput>();
  for (const row of sheet.rows) {
    const refuse: Refuse = (problem) => {
      throw rowError(sheet, row, problem, language);
    };
    const cells = readCells(sheet, row);
    if (!cells.mark && !cells.comment && !cells.extension && !cells.submitted) continue;
    const who = cells.id || cells.name;
    const [found, named] = [find(who), find(cells.name)];
    if (found.length === 0) refuse(messages.unknownStudent(who));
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
