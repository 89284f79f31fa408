// The teacher's own worksheet with the grade and comment cells filled: commas between cells and `.` for decimals,
// which Moodle reads in every language with the upload form's defaults.
import { type Language, labelled, languages } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import type { StudentResult } from "../../judge/result.ts";
import { hasManualMark } from "../../marks/final-mark.ts";
import type { Roster } from "../../marks/roster.ts";
import { markFor, type ResultsByPerson } from "../../marks/roster-marks.ts";
import { parseNumber } from "../../marks/text.ts";
import { formulaStart, numberCell, toCsv } from "../../marks/write-csv.ts";
import { findColumns } from "./columns.ts";
import { moodleMessages } from "./messages.ts";
import { zero } from "./zero.ts";

const opening = "Motif – ";
const closings = languages.map((language) => moodleMessages[language].commentClosing.replace(/[()]/g, "\\$&"));
/** What an earlier upload left in the cell, once Moodle has stripped its tags. */
const earlierSummary = new RegExp(`${opening}.*(${closings.join("|")})`, "s");

function gradeCell(mark: number | undefined, existing: string): string {
  if (mark === undefined || (mark === 0 && parseNumber(existing) === 0)) return existing;
  return mark === 0 ? zero : numberCell(mark);
}

function entities(text: string): string {
  return [...text].map((character) => `&#${character.codePointAt(0)};`).join("");
}

function summary(student: StudentResult, language: Language): string {
  const messages = moodleMessages[language];
  const { exercises, mark, timing } = student;
  const number = (value: number | null | undefined): string => formatNumber(value ?? 0, language);
  const total = mark?.value === null ? messages.noMarkYet : `${number(mark?.value)} / ${number(mark?.outOf)}`;
  const passed = exercises.filter(({ status }) => status === "passed").length;
  const lines = [
    opening + messages.commentTotal(total, passed, exercises.length),
    hasManualMark(student) && messages.commentManual,
    Boolean(timing?.daysLate) && timing?.summary,
    mark?.manual?.comment,
    ...exercises.map(({ title, manual }) => manual?.comment && labelled(title, manual.comment, language)),
    messages.commentClosing,
  ];
  return lines.filter(Boolean).join("\n").replace(/[&<>]/g, entities);
}

/** Moodle stores the cell as HTML, and an empty cell erases the comment: the teacher's own words come first. */
function comment(existing: string, student: StudentResult | undefined, language: Language): string {
  if (!student) return existing.replace(formulaStart, entities);
  const commented = [student.mark, ...student.exercises].some((part) => part?.manual?.comment);
  const speaks = commented || (student.mark?.value !== null && !student.absent);
  const own = existing.replace(earlierSummary, "").replace(/(\s|<br>)+$/, "");
  const text = speaks ? [own, summary(student, language)].filter(Boolean).join("\n") : existing;
  // An entity is harmless in a spreadsheet and, unlike an apostrophe, does not show in Moodle.
  return text.replace(/\\/g, entities).replaceAll("\n", " <br>").replace(formulaStart, entities);
}

export function fillMoodleWorksheet(roster: Roster, results: ResultsByPerson, language: Language): string {
  const { sheet, markColumn } = roster;
  const commentColumn = findColumns(sheet, language).comments;
  const rows = roster.people.map((person) => {
    const student = results.get(person);
    // PHP takes a backslash before a quote, even the closing one, for an escape.
    const cells = person.row.cells.map((cell) => cell.replace(/\\+(?="|$)/g, entities));
    cells[markColumn] = gradeCell(markFor(student, roster), cells[markColumn]);
    if (commentColumn >= 0) cells[commentColumn] = comment(cells[commentColumn], student, language);
    return cells;
  });
  // Moodle misses the comments when they are the first column.
  const arrange = (cells: string[]): string[] => (commentColumn === 0 ? [...cells.slice(1), cells[0]] : cells);
  return toCsv([sheet.header, ...rows].map(arrange));
}
