// Canvas takes every cell of an import as a change, blank or not. So the file has the one assignment's column, and
// only the students who have a mark.
import type { Roster } from "../../marks/roster.ts";
import type { ResultsByPerson } from "../../marks/roster-marks.ts";
import { numberCell, toCsv } from "../../marks/write-csv.ts";
import { markedRows } from "../gradebook.ts";
import { pointsRow, sectionColumn } from "./roster.ts";

export function fillCanvasGradebook(roster: Roster, results: ResultsByPerson): string {
  const { sheet, markColumn } = roster;
  const leading = sectionColumn(sheet) + 1;
  const line = (cells: string[], value = cells[markColumn]): string[] => [...cells.slice(0, leading), value];
  const points = pointsRow(sheet);
  const rows = markedRows(roster, results).map(({ cells, mark }) => line(cells, numberCell(mark)));
  return toCsv([line(sheet.header), ...(points ? [line(points.cells)] : []), ...rows]);
}
