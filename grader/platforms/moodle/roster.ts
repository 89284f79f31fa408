// Moodle's offline grading worksheet, in English or French.
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { byGroup, byPlatformId, squeezed } from "../../marks/match-roster.ts";
import { sheetMessages } from "../../marks/messages/sheets.ts";
import { identifiersOf } from "../../marks/person-columns.ts";
import type { MatchRule, Person, RosterContent } from "../../marks/roster.ts";
import { anyHeading, cellText, findColumn, type Row, rowError, type Sheet } from "../../marks/sheet.ts";
import { fold, parseNumber } from "../../marks/text.ts";
import { moodleMessages } from "./messages.ts";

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

export const moodleHeadings = anyHeading(Object.values(moodleColumns));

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
  if (!id) throw rowError(sheet, row, moodleMessages[language].notParticipant(cell("identifier")), language);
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
  if (odd) throw rowError(sheet, odd, sheetMessages[language].badMaximum(cellText(odd, column)), language);
  return maximum;
}

/**
 * From Moodle 4.1 the number in a group's name is the group's, and may equal some participant's. Before, each member
 * has a copy named `Group-Member`, with their own number.
 */
const byMembersCopy: MatchRule = {
  ofEntry: ({ platformId, name }) => {
    const parts = name.split("-");
    return parts.map((_, at) => `${platformId} ${squeezed(parts.slice(0, at + 1).join(""))}`);
  },
  ofPerson: ({ id, group = "", name }) => [group, name].map((text) => `${id} ${squeezed(text)}`),
};

export function readMoodleWorksheet(sheet: Sheet, language: Language): RosterContent {
  const messages = moodleMessages[language];
  const columns = findColumns(sheet);
  if (columns.scale >= 0) throw new UsageError(messages.scale(sheet.file));
  if (columns.grade < 0 || columns.graded < 0) throw new UsageError(messages.missingColumns(sheet.file));
  const people = sheet.rows.map((row) => readPerson(sheet, row, columns, language));
  return {
    people,
    matchRules: people.some(({ group }) => group) ? [byGroup, byMembersCopy] : [byPlatformId],
    markColumn: columns.grade,
    markHeading: sheet.header[columns.grade],
    outOf: readMaximum(sheet, columns.maximum, language),
  };
}
