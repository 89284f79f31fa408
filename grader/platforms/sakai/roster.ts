// The grades.csv of a download. Sakai knows its columns by their position, and translates their headings.
import type { Language } from "../../base/language.ts";
import { byPlatformId } from "../../marks/match-rules.ts";
import type { Person, RosterContent } from "../../marks/roster.ts";
import { cellText, findColumn, type Row, rowError, type Sheet } from "../../marks/sheet.ts";
import { sakaiMessages } from "./messages.ts";
import { instantOf, internalId } from "./values.ts";

export const sakaiHeadings = /^(display id|id|submission date|late submission)$/;

/** A title and an empty line come before the header. */
const firstStudentRow = 4;

/** After a login, another and two names; for groups, after a title, an id and the members. */
const studentsMarkColumn = 4;
const groupsMarkColumn = 3;

function findMarkColumn(sheet: Sheet): number | undefined {
  if (findColumn(sheet, /^display id$/) === 0 && findColumn(sheet, /^grade$/) === studentsMarkColumn)
    return studentsMarkColumn;
  if (findColumn(sheet, /^id$/) !== 1 || sheet.rows[0]?.number !== firstStudentRow) return undefined;
  return [studentsMarkColumn, groupsMarkColumn].find((column) => {
    const times = sheet.rows.map((row) => cellText(row, column + 1)).filter(Boolean);
    return times.length > 0 && times.every(instantOf) && sheet.header.length > column + 2;
  });
}

export function isSakaiGrades(sheet: Sheet): boolean {
  return findMarkColumn(sheet) !== undefined;
}

function readPerson(sheet: Sheet, row: Row, markColumn: number, language: Language): Person {
  const [first, id, last, given] = [0, 1, 2, 3].map((column) => cellText(row, column));
  if (!id) throw rowError(sheet, row, sakaiMessages[language].noId, language);
  const isGroup = markColumn === groupsMarkColumn;
  // As written, so that a time which a spreadsheet has rewritten is read or refused like any other.
  const time = cellText(row, markColumn + 1);
  const submitted = instantOf(time) ?? (/\d/.test(time) ? time : undefined);
  return {
    row,
    id: internalId(id) ?? id,
    name: (isGroup || internalId(id) ? first : `${given} ${last}`.trim()) || id,
    identifiers: isGroup ? [id] : [...new Set([id, first])].filter(Boolean),
    submitted,
    extensions: [],
    flags: submitted ? ["sent"] : [],
  };
}

export function readSakaiGrades(sheet: Sheet, language: Language): RosterContent {
  const markColumn = findMarkColumn(sheet) ?? studentsMarkColumn;
  const people = sheet.rows.map((row) => readPerson(sheet, row, markColumn, language));
  return {
    people,
    matchRules: people.every(({ id }) => internalId(id)) ? [byPlatformId] : undefined,
    markColumn,
    markHeading: sheet.header[markColumn],
  };
}
