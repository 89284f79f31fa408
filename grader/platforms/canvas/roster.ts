// A Canvas gradebook export. Its leading columns are in English whatever the account's language.
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { chooseGradeColumn } from "../../marks/grade-column.ts";
import { byPlatformId } from "../../marks/match-rules.ts";
import { sheetMessages } from "../../marks/messages/sheets.ts";
import { identifiersOf, nameOf } from "../../marks/person-columns.ts";
import type { Person, RosterContent } from "../../marks/roster.ts";
import { cellText, findColumn, idText, type Row, rowError, type Sheet } from "../../marks/sheet.ts";
import { fold, parseNumber } from "../../marks/text.ts";
import { canvasMessages } from "./messages.ts";

export const canvasHeadings = /^(student|id|sis user id|sis login id|section)$/;

export function sectionColumn(sheet: Sheet): number {
  return findColumn(sheet, /^section$/);
}

export function pointsRow(sheet: Sheet): Row | undefined {
  return sheet.rows.slice(0, 3).find(({ cells }) => cells.some((cell) => fold(cell).includes("points possible")));
}

/** Canvas knows these by their position. */
function hasLeadingColumns(sheet: Sheet): boolean {
  const leading = sheet.header.slice(0, sectionColumn(sheet) + 1).map(fold);
  return /^(student|lastname,firstname),id,/.test(leading.join());
}

export function isCanvasGradebook(sheet: Sheet): boolean {
  // A teacher's own list may have a row of points too.
  const signs = [pointsRow(sheet) !== undefined, hasLeadingColumns(sheet), assignmentColumns(sheet).length > 0];
  return signs.filter(Boolean).length >= 2;
}

/** Totals have no id in their heading. */
function assignmentColumns(sheet: Sheet): number[] {
  return [...sheet.header.keys()].filter((column) => /\(\d+\)$/.test(sheet.header[column]));
}

function chooseColumn(sheet: Sheet, wanted: string | undefined, language: Language): number {
  const assignments = assignmentColumns(sheet).map((column) => {
    const [, title = "", id = ""] = /^(.*?)\s*\((\d+)\)$/s.exec(sheet.header[column]) ?? [];
    return { column, title, aliases: [id] };
  });
  return chooseGradeColumn(sheet, assignments, wanted, language).column;
}

function readPerson(sheet: Sheet, row: Row, markColumn: number, language: Language): Person {
  const id = idText(row, findColumn(sheet, /^id$/));
  if (!/^\d+$/.test(id)) throw rowError(sheet, row, canvasMessages[language].notAnId(id), language);
  return {
    row,
    id,
    name: nameOf(sheet, row),
    identifiers: identifiersOf(sheet, row).filter((identifier) => identifier !== id),
    extensions: [],
    flags: /^ex$/i.test(cellText(row, markColumn)) ? ["excused"] : [],
  };
}

export function readCanvasGradebook(sheet: Sheet, column: string | undefined, language: Language): RosterContent {
  const messages = canvasMessages[language];
  if (!hasLeadingColumns(sheet)) throw new UsageError(messages.wrongColumns(sheet.file));
  const markColumn = chooseColumn(sheet, column, language);
  const markHeading = sheet.header[markColumn];
  if (/(current|final) (score|points|grade)/i.test(markHeading))
    throw new UsageError(messages.takenForTotal(markHeading));
  const points = pointsRow(sheet);
  const outOf = points && parseNumber(cellText(points, markColumn));
  if (points && outOf === undefined) {
    throw rowError(sheet, points, sheetMessages[language].badMaximum(cellText(points, markColumn)), language);
  }
  // The posting row has no name, and "Student, Test" is the account behind Canvas's student view.
  const isStudent = (row: Row): boolean =>
    row !== points && !/^(|(student|etudiant) test|test student)$/.test(fold(nameOf(sheet, row)));
  return {
    matchRules: [byPlatformId],
    people: sheet.rows.filter(isStudent).map((row) => readPerson(sheet, row, markColumn, language)),
    markColumn,
    markHeading,
    outOf: outOf || undefined,
  };
}
