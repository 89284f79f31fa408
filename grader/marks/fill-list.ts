import type { Roster } from "../../marks/roster.ts";
import { markFor, type ResultsByPerson } from "../../marks/roster-marks.ts";
import { numberCell, toCsv } from "../../marks/write-csv.ts";

/** The teacher's list, with its own separator, and a column of marks. */
export function fillClassList(roster: Roster, results: ResultsByPerson): string {
  const { sheet, markColumn } = roster;
  const line = (cells: string[], value: string): string[] =>
    cells.toSpliced(markColumn, 1, value || (cells[markColumn] ?? ""));
  const rows = roster.people.map((person) =>
    line(person.row.cells, numberCell(markFor(results.get(person), roster), sheet.separator)),
  );
  return toCsv([line(sheet.header, roster.markHeading), ...rows], sheet.separator);
}
