// A worksheet in any language, by the order that Moodle gives its columns. Those in brackets may be missing:
//   identifier, [name, identity fields…], status, [opening, due and cut-off dates], [group], [markers…],
//   grade, maximum or scale, [workflow state], changeable, [submitted, online text], graded, [comments]
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { holdsTime } from "../../marks/dates.ts";
import { cellText, quoted, type Sheet } from "../../marks/sheet.ts";
import { fold, parseNumber } from "../../marks/text.ts";
import { moodleMessages } from "./messages.ts";
import { isGroupHeading, isParticipantWord, isStatusHeading } from "./words.ts";

type Role = "identifier" | "name" | "status" | "due" | "group" | "grade" | "maximum" | "changeable" | "submitted";

/** -1 for a column that is missing, or that cannot be told from the others. */
export type Columns = Record<Role | "comments", number>;

/** The cells of one column. */
type Cells = string[];

/** `Teilnehmer/in4821`: a word, then the number. */
export const participant = /^(\p{L}[^\d@]*)(\d+)$/u;

/** A status can hold a time too, after a dash and some words. */
const isTime = (cell: string): boolean => holdsTime(cell) && !/ - \p{L}/u.test(cell);
const isNumber = (cell: string): boolean => !cell.includes("\n") && parseNumber(cell) !== undefined;
const isWords = (cell: string): boolean => /\p{L}/u.test(cell) && !holdsTime(cell);

const areTimes = (cells: Cells): boolean => cells.every((cell) => cell === "-" || isTime(cell));
const areYesOrNo = (cells: Cells): boolean =>
  cells.every((cell) => /^[\p{L}\p{M}]{1,8}$/u.test(cell)) && new Set(cells).size <= 2;
const areMarks = (cells: Cells): boolean => cells.every((cell) => cell === "" || cell === "-" || isNumber(cell));
const isScale = (cells: Cells): boolean => new Set(cells).size === 1 && /[\n,]/.test(cells[0]) && !isNumber(cells[0]);

function columnsOf(header: string[], rows: string[][]): Cells[] {
  return header.map((_, column) => rows.map((cells) => cellText({ number: 0, cells }, column)));
}

function where(columns: Cells[], fits: (cells: Cells, column: number) => boolean): number[] {
  return [...columns.keys()].filter((column) => fits(columns[column], column));
}

/** Each way to find a maximum or a scale, a yes or no and a time in a row, with at most a workflow state between. */
function gradeBlocks(columns: Cells[]): { maximum: number; changeable: number }[] {
  const isLimit = (column: number): boolean =>
    column >= 3 && (columns[column].every(isNumber) || isScale(columns[column]));
  return where(columns, (cells, at) => at >= 4 && areYesOrNo(cells) && areTimes(columns[at + 1] ?? [""]))
    .map((changeable) => {
      const hasWorkflow = !isLimit(changeable - 1) && columns[changeable - 1].every(isWords);
      return { changeable, maximum: changeable - (hasWorkflow ? 2 : 1) };
    })
    .filter(({ maximum }) => isLimit(maximum));
}

/** Ids such as `S001` do not make a class list a worksheet: it takes Moodle's word for them, or its columns. */
export function hasWorksheetShape(header: string[], rows: string[][]): boolean {
  const words = (rows[0] ?? []).map((cell) => participant.exec(cell.trim())?.[1] ?? "");
  // Columns that were moved still make a worksheet, which is then refused.
  const at = Math.max(0, words.findIndex(isParticipantWord));
  if (!words[at] || header.length < 5 || participant.test(header[at]?.trim() ?? "")) return false;
  const columns = columnsOf(
    header,
    rows.filter((cells) => cells[at]?.trim().startsWith(words[at])),
  );
  return isParticipantWord(words[at]) ? columns.some(areTimes) : gradeBlocks(columns).length > 0;
}

/** Nothing where the status is followed by some columns of dates, but not by Moodle's three. */
function findDue(front: Cells[]): number | undefined {
  const mayBeDates = (cells: Cells | undefined): boolean =>
    cells?.every((cell) => cell === "" || isTime(cell)) ?? false;
  let start = front.findLastIndex((cells) => mayBeDates(cells) && cells.some(Boolean));
  if (start < 0) return -1;
  while (mayBeDates(front[start - 1])) start--;
  return mayBeDates(front[start + 1]) && mayBeDates(front[start + 2]) ? start + 1 : undefined;
}

/** The columns before the grade. Where the status is not known, the last full one may be the group. */
function readFront(front: Cells[], header: string[], due: number): Pick<Columns, "name" | "status" | "group"> {
  const last = front.length - 1;
  const isOnlyChoice = last === 1 || front[last - 1].some((cell) => cell.includes("@"));
  const named = header.slice(0, front.length).findLastIndex(isStatusHeading);
  const status = due >= 0 ? due - 2 : named >= 0 ? named : isOnlyChoice ? last : -1;
  const full = where(front, (cells, at) => at > Math.max(1, status, due >= 0 ? due + 1 : 0) && cells.every(Boolean));
  const group = full.find((at) => isGroupHeading(header[at])) ?? full.at(status < 0 ? -1 : 0) ?? -1;
  // Anonymous students have the status where the others have a name.
  const hasNames = status < 0 ? new Set(front[1]).size * 2 > front[1].length : status > 1;
  return { name: hasNames ? 1 : -1, status, group };
}

/** Online text comes before the time of grading, and comments after it. One time alone could be either. */
function findComments(header: string[], graded: number | undefined): number {
  const after = [...header.keys()].slice((graded ?? header.length) + 1);
  const likely = after.length > 1 ? after.filter((at) => /[ck]omm?ent|feedback/.test(fold(header[at]))) : after;
  return likely.length === 1 ? likely[0] : -1;
}

export function columnsByPosition(sheet: Sheet, language: Language): Columns {
  const messages = moodleMessages[language];
  const { header } = sheet;
  const refuse = (cause: string): never => {
    throw new UsageError(messages.unknownLayout(sheet.file, cause));
  };
  const headingsAt = (columns: number[]): string =>
    quoted(
      columns.map((column) => header[column]),
      language,
    );
  // A row that is no participant's is refused later, by its number.
  const rows = sheet.rows.map(({ cells }) => cells).filter(([id]) => participant.test(id.trim()));
  const columns = columnsOf(header, rows);
  if (rows.length === 0) refuse(messages.notIdentifiers(headingsAt([0])));
  const blocks = gradeBlocks(columns);
  if (blocks.length !== 1) return refuse(messages.noGradeColumns(headingsAt([...header.keys()])));
  const [{ maximum, changeable }] = blocks;
  if (isScale(columns[maximum])) throw new UsageError(messages.scale(sheet.file));
  const grade = maximum - 1;
  if (!areMarks(columns[grade])) refuse(messages.notGrades(headingsAt([grade])));
  const times = where(columns, (cells, at) => at > changeable && areTimes(cells));
  if (times.length > 2) refuse(messages.unknownTimes(headingsAt(times)));
  const front = columns.slice(0, grade);
  const dated = where(front, (cells) => cells.some(isTime));
  const due = findDue(front) ?? refuse(messages.unknownTimes(headingsAt(dated)));
  return {
    ...readFront(front, header, due),
    identifier: 0,
    due,
    grade,
    maximum,
    changeable,
    submitted: times.length === 2 ? times[0] : -1,
    comments: findComments(header, times.at(1)),
  };
}
