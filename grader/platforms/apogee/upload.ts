// The whole export, in its own encoding, with a mark and its « barème » for each student who has one.
import type { Roster } from "../../marks/roster.ts";
import { markFor, type ResultsByPerson } from "../../marks/roster-marks.ts";
import { numberCell } from "../../marks/write-csv.ts";
import { examsOf, isValuesHeader, rawLines } from "./export-file.ts";

export function fillApogeeExport(roster: Roster, results: ResultsByPerson): Uint8Array {
  const { sheet, markColumn } = roster;
  const lines = rawLines(sheet).map((line) => line.split("\t"));
  const header = lines.find(isValuesHeader) ?? [];
  const maximumColumn = examsOf(sheet).find(({ column }) => column === markColumn)?.maximumColumn ?? -1;
  const byCode = new Map(lines.map((cells) => [cells[0].replaceAll('"', "").trim(), cells]));
  for (const person of roster.people) {
    const student = results.get(person);
    const mark = markFor(student, roster);
    if (mark === undefined) continue;
    const cells = byCode.get(person.row.cells[0].trim());
    if (!cells) throw new Error(`No line of the Apogée export starts with ${person.id}`);
    const write = (column: number, value: number | undefined): void => {
      cells[header.findIndex((key) => key.trim() === sheet.header[column])] = numberCell(value, ";");
    };
    write(markColumn, mark);
    if (maximumColumn >= 0) write(maximumColumn, roster.outOf ?? student?.mark?.outOf);
  }
  return Buffer.from(lines.map((cells) => cells.join("\t")).join("\r\n"), "latin1");
}
