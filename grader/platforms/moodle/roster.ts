// Moodle's offline grading worksheet, in English or French.

import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { marksMessages } from "../../marks/messages.ts";
import type { Person, Roster } from "../../marks/roster.ts";
import { cellText, findColumn, type Row, rowError, type Sheet } from "../../marks/sheet.ts";
import { fold, parseNumber } from "../../marks/text.ts";
import { identifiersOf } from "../class-list/roster.ts";

export const moodleColumns = {
  identifier: /^(identifier|identifiant)$/,
  name: /^(full name|nom complet)$/,
  status: /^(status|statut)$/,
  group: /^groupe?$/,
  grade: /^(grade|note)$/,
  maximum: /^(maximum grade|note maximale)$/,
  scale: /^(scale|bareme)$/,
  changeable: /^(grade can be changed|la note peut etre modifiee)$/,
  submitted: /^(last modified submission|derniere modification travail remis)$/,
  graded: /^(last modified grade|derniere modification note)$/,
  comments: /^(feedback comments|feedback par commentaires)$/,
};

type Columns = Record<keyof typeof moodleColumns | "due", number>;

export const moodleHeadings = new RegExp(
  Object.values(moodleColumns)
    .map(({ source }) => source)
    .join("|"),
);

const participant = /^Participant\s*(\d+)$/i;

export function isMoodleWorksheet(sheet: Sheet): boolean {
  const hasParticipants = sheet.rows.some((row) => row.cells.some((cell) => participant.test(cell.trim())));
  return hasParticipants && findColumn(sheet, moodleColumns.identifier) >= 0;
}

function findColumns(sheet: Sheet): Columns {
  // In older French versions, « Date limite » is the cut-off date and comes after « Date de remise ».
  const patterns = { ...moodleColumns, due: /^(due date|date de remise|date limite)$/ };
  return Object.fromEntries(Object.entries(patterns).map(([key, text]) => [key, findColumn(sheet, text)])) as Columns;
}

function flagsOf(status: string, changeable: string): Person["flags"] {
  const flags: Person["flags"] = [];
  if (/^(submitted|remis)\b/i.test(status)) flags.push("sent");
  if (/^(draft|brouillon)\b/i.test(status)) flags.push("draft");
  if (/^non?$/i.test(changeable)) flags.push("locked");
  return flags;
}

function readPerson(sheet: Sheet, row: Row, columns: Columns, language: Language): Person {
  const cell = (column: keyof Columns): string => cellText(row, columns[column]);
  const id = participant.exec(cell("identifier"))?.[1];
  if (!id) throw rowError(sheet, row, marksMessages[language].notParticipant(cell("identifier")), language);
  const granted = /(?:extension|prolongation)\D*?((?:\p{L}+ )?\d.*?\d:\d\d(?:\s?[ap]m)?)/iu.exec(cell("status"))?.[1];
  const isTime = (text: string | undefined): text is string => text !== undefined && fold(text) !== "";
  return {
    row,
    id,
    name: cell("name") || `Participant ${id}`,
    identifiers: identifiersOf(sheet, row).filter((identifier) => !participant.test(identifier)),
    group: cell("group") || undefined,
    submitted: isTime(cell("submitted")) ? cell("submitted") : undefined,
    extensions: [cell("due"), granted].filter(isTime),
    flags: flagsOf(cell("status"), cell("changeable")),
  };
}

function readMaximum(sheet: Sheet, column: number, language: Language): number | undefined {
  if (column < 0) return undefined;
  const maximum = parseNumber(cellText(sheet.rows[0], column));
  const odd = sheet.rows.find((row) => !maximum || parseNumber(cellText(row, column)) !== maximum);
  if (odd) throw rowError(sheet, odd, marksMessages[language].badMaximum(cellText(odd, column)), language);
  return maximum;
}

export function readMoodleWorksheet(sheet: Sheet, language: Language): Roster {
  const messages = marksMessages[language];
  const columns = findColumns(sheet);
  if (columns.scale >= 0) throw new UsageError(messages.moodleScale(sheet.file));
  if (columns.grade < 0 || columns.graded < 0) throw new UsageError(messages.moodleColumns(sheet.file));
  return {
    kind: "moodle",
    sheet,
    people: sheet.rows.map((row) => readPerson(sheet, row, columns, language)),
    markColumn: columns.grade,
    markHeading: sheet.header[columns.grade],
    outOf: readMaximum(sheet, columns.maximum, language),
  };
}
