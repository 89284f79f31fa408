// Blackboard finds the student by the user name, and the column by the number in its heading.
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import type { Roster } from "../../marks/roster.ts";
import type { ResultsByPerson } from "../../marks/roster-marks.ts";
import { numberCell, toCsv } from "../../marks/write-csv.ts";
import { markedRows } from "../gradebook.ts";
import { leadingColumns } from "./roster.ts";

/** Blackboard's help asks for quotes round every cell of a file with commas. */
function quoted(csv: string): string {
  return stringify(parse(csv, { bom: true }), {
    bom: true,
    quoted: true,
    quoted_empty: true,
    record_delimiter: "\r\n",
  });
}

export function fillBlackboardGradebook(roster: Roster, results: ResultsByPerson): string {
  const leading = leadingColumns(roster.sheet);
  const line = (cells: string[], value: string): string[] => [...leading.map((column) => cells[column]), value];
  const rows = markedRows(roster, results).map(({ cells, mark }) => line(cells, numberCell(mark)));
  return quoted(toCsv([line(roster.sheet.header, roster.markHeading), ...rows]));
}
