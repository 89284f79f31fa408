// Google Classroom's grade sheet. Its headings are translated, so it is known by its shape: last name, first name and
// address, then the assignments, with a row of dates and a row of points above the students.
import type { Language } from "../../base/language.ts";
import { chooseGradeColumn } from "../../marks/grade-column.ts";
import { listPeople } from "../../marks/list-people.ts";
import { sheetMessages } from "../../marks/messages/sheets.ts";
import { hasNameParts } from "../../marks/person-columns.ts";
import type { RosterContent } from "../../marks/roster.ts";
import { cellText, rowError, type Sheet } from "../../marks/sheet.ts";
import { isBlank, parseNumber } from "../../marks/text.ts";

const personHeader = ["last name", "first name", "email address"];

export const classroomHeadings = new RegExp(`^(${personHeader.join("|")})$`);

function isLabelRow([label = "", firstName = "", address = ""]: string[] = []): boolean {
  return /^\D+$/.test(label.trim()) && (firstName + address).trim() === "";
}

export function isClassroomHeader(header: string[], [dates, points, ...students]: string[][]): boolean {
  if (!isLabelRow(dates) || !isLabelRow(points) || header.join().includes("@")) return false;
  const hasPoints = points.slice(personHeader.length).some((cell) => parseNumber(cell) !== undefined);
  return hasPoints && (students.some((cells) => cells[2]?.includes("@")) || /mail/i.test(header[2] ?? ""));
}

export function readClassroomSheet(sheet: Sheet, wanted: string | undefined, language: Language): RosterContent {
  const [, points, ...rows] = sheet.rows;
  const assignments = sheet.header
    .map((heading, column) => ({ column, title: heading, aliases: [] }))
    .slice(personHeader.length);
  const { column } = chooseGradeColumn(sheet, assignments, wanted, language);
  const maximum = cellText(points, column);
  if (!isBlank(maximum) && parseNumber(maximum) === undefined) {
    throw rowError(sheet, points, sheetMessages[language].badMaximum(maximum), language);
  }
  const own = { ...sheet, rows, header: [...sheet.header.slice(0, 2), personHeader[2]] };
  return {
    people: listPeople(hasNameParts(own) ? own : { ...own, header: personHeader }),
    markColumn: column,
    markHeading: sheet.header[column],
    outOf: parseNumber(maximum) || undefined,
  };
}
