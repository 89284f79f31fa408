// Blackboard finds the student by the user name, and the column by the number in its heading.
import type { Roster } from "../../marks/roster.ts";
import type { ResultsByPerson } from "../../marks/roster-marks.ts";
import { numberCell, toCsv } from "../../marks/write-csv.ts";
import { markedRows } from "../gradebook.ts";
import { leadingColumns } from "./roster.ts";

export function fillBlackboardGradebook(roster: Roster, results: ResultsByPerson): string {
  const leading = leadingColumns(roster.sheet);
  const line = (cells: string[], value: string): string[] => [...leading.map((column) => cells[column]), value];
  const rows = markedRows(roster, results).map(({ cells, mark }) => line(cells, numberCell(mark)));
  // Blackboard's help asks for quotes round every cell of a file with commas.
  return toCsv([line(roster.sheet.header, roster.markHeading), ...rows], ",", { quoteAll: true });
}
