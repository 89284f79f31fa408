import type { Roster } from "./roster.ts";
import { markFor, type ResultsByPerson } from "./roster-marks.ts";
import { numberCell, toCsv } from "./write-csv.ts";

export const filledListFile = "roster-marks.csv";

/** Every row of the teacher's list, student or not, with its own separator and a column of marks. */
export function fillList(roster: Roster, results: ResultsByPerson): string {
  const { sheet, markColumn } = roster;
  const marks = new Map(roster.people.map((person) => [person.row, markFor(results.get(person), roster)]));
  const line = (cells: string[], value: string): string[] =>
    cells.toSpliced(markColumn, 1, value || (cells[markColumn] ?? ""));
  const rows = sheet.rows.map((row) => line(row.cells, numberCell(marks.get(row), sheet.separator)));
  return toCsv([line(sheet.header, roster.markHeading), ...rows], sheet.separator);
}
