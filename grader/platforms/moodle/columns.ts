// Where a worksheet's columns are: by their headings in English and French, and by position in any other language.
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { anyHeading, findColumn, type Sheet } from "../../marks/sheet.ts";
import { moodleMessages } from "./messages.ts";
import { type Columns, columnsByPosition, hasWorksheetShape } from "./positions.ts";

const headings = {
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

// In older French versions, « Date limite » is the cut-off date and comes after « Date de remise ».
const dueHeading = /^(due date|date de remise|date limite)$/;

export const moodleHeadings = anyHeading(Object.values(headings));

/** An unfinished translation falls back on English for some headings, but not for the most common ones. */
function isEnglishOrFrench(sheet: Sheet): boolean {
  const has = (heading: RegExp): boolean => findColumn(sheet, heading) >= 0;
  return has(headings.identifier) && (has(headings.name) || has(headings.grade));
}

export function isMoodleWorksheet(sheet: Sheet): boolean {
  const hasParticipants = sheet.rows.some((row) => row.cells.some((cell) => /^Participant\s*\d+$/i.test(cell.trim())));
  const rows = sheet.rows.map(({ cells }) => cells);
  return (hasParticipants && findColumn(sheet, headings.identifier) >= 0) || hasWorksheetShape(sheet.header, rows);
}

export function findColumns(sheet: Sheet, language: Language): Columns {
  if (!isEnglishOrFrench(sheet)) return columnsByPosition(sheet, language);
  const messages = moodleMessages[language];
  const entries = Object.entries({ ...headings, due: dueHeading }).map(([key, text]) => [key, findColumn(sheet, text)]);
  const columns: Columns & Record<"scale" | "graded", number> = Object.fromEntries(entries);
  if (columns.scale >= 0) throw new UsageError(messages.scale(sheet.file));
  if (columns.grade < 0 || columns.graded < 0) throw new UsageError(messages.missingColumns(sheet.file));
  return columns;
}
