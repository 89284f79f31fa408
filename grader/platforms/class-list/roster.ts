// A class list from any source, known by its headings. They are matched once folded.
import type { Language } from "../../base/language.ts";
import { identifiersOf, nameOf } from "../../marks/person-columns.ts";
import type { Person, RosterContent } from "../../marks/roster.ts";
import { cellText, findColumn, type Row, type Sheet } from "../../marks/sheet.ts";
import { fold } from "../../marks/text.ts";
import { classListMessages } from "./messages.ts";

const submittedHeading = /^(submitted( at| on)?|submission (time|date|timestamp)|(remis|rendu) le)$/;

/** What stands under a list where an id would. */
const footer = /^(|total|average|mean|moyenne)$/;

function readPerson(sheet: Sheet, row: Row): Person {
  const identifiers = identifiersOf(sheet, row);
  const name = nameOf(sheet, row) || (identifiers[0] ?? "");
  return {
    row,
    id: identifiers[0] ?? name,
    name,
    identifiers,
    group: cellText(row, findColumn(sheet, /^(group( name)?|groupe|team|equipe|binome)$/)) || undefined,
    submitted: cellText(row, findColumn(sheet, submittedHeading)) || undefined,
    extensions: [],
    flags: [],
  };
}

/** Unless told to, fills no column that already holds something. */
function chooseColumn(sheet: Sheet, wanted: string | undefined): number {
  const suits = (heading: string, column: number): boolean =>
    wanted === undefined
      ? /^(mark|grade|note|score)$/.test(heading) && sheet.rows.every((row) => !cellText(row, column))
      : heading === fold(wanted);
  const column = sheet.header.map(fold).findIndex(suits);
  return column < 0 ? sheet.header.length : column;
}

export function readClassList(sheet: Sheet, column: string | undefined, language: Language): RosterContent {
  const markColumn = chooseColumn(sheet, column);
  return {
    people: sheet.rows.map((row) => readPerson(sheet, row)).filter(({ id }) => !footer.test(fold(id))),
    markColumn,
    markHeading: sheet.header[markColumn] ?? column ?? classListMessages[language].markHeading,
  };
}
