// An import takes the keys, the item and the end of the line. D2L's help says to leave out names and addresses.
import type { Roster } from "../../marks/roster.ts";
import type { ResultsByPerson } from "../../marks/roster-marks.ts";
import { numberCell, toCsv } from "../../marks/write-csv.ts";
import { markedRows } from "../gradebook.ts";
import { keyColumns, lineEndColumn, splitHeading } from "./roster.ts";

export function fillBrightspaceGradebook(roster: Roster, results: ResultsByPerson): string {
  const { sheet, markHeading } = roster;
  const keys = keyColumns(sheet);
  const keysOf = (cells: string[]): string[] => keys.map((column) => cells[column]);
  const lineEnd = sheet.header[lineEndColumn(sheet)] ?? "End-of-Line Indicator";
  const rows = markedRows(roster, results).map(({ cells, mark }) => [...keysOf(cells), numberCell(mark), "#"]);
  return toCsv([[...keysOf(sheet.header), splitHeading(markHeading).label, lineEnd], ...rows]);
}
