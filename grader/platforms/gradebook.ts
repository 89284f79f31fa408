// What the gradebooks that have a column for each assignment have in common.
import type { Roster } from "../marks/roster.ts";
import { markFor, type ResultsByPerson } from "../marks/roster-marks.ts";
import { parseNumber } from "../marks/text.ts";

/** A maximum in a heading, where `1,000` is a thousand. */
export function parseMaximum(text: string): number | undefined {
  return parseNumber(/^[1-9]\d{0,2}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text) || undefined;
}

/** The rows to upload. An import may take an empty cell as an order to erase, so a row with no mark is left out. */
export function markedRows(roster: Roster, results: ResultsByPerson): { cells: string[]; mark: number }[] {
  return roster.people.flatMap((person) => {
    const mark = markFor(results.get(person), roster);
    return mark === undefined || person.flags.includes("excused") ? [] : [{ cells: person.row.cells, mark }];
  });
}
