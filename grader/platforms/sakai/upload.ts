// Sakai skips three lines unread, then takes each row's second cell for the student. A row left out keeps its mark.
import type { Roster } from "../../marks/roster.ts";
import type { ResultsByPerson } from "../../marks/roster-marks.ts";
import { numberCell, toCsv } from "../../marks/write-csv.ts";
import { markedRows } from "../gradebook.ts";

export function fillSakaiGrades(roster: Roster, results: ResultsByPerson): string {
  const { sheet, markColumn } = roster;
  const rows = markedRows(roster, results).map(({ cells, mark }) =>
    cells.with(markColumn, numberCell(mark, sheet.separator)),
  );
  return toCsv([["Motif", "SCORE_GRADE_TYPE"], [""], sheet.header, ...rows], sheet.separator);
}
