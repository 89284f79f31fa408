// A class list from any source, known by its headings. They are matched once folded.

import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { marksMessages } from "../../marks/messages.ts";
import type { Person, Roster } from "../../marks/roster.ts";
import { cellText, findColumn, type Row, type Sheet } from "../../marks/sheet.ts";
import { fold } from "../../marks/text.ts";

const fullName = /^(full ?name|student( ?name)?|nom complet|nom (et )?prenom|prenom (et )?nom|etudiant( ?e)?|eleve)$/;
const firstName = /^((first|given) ?names?|forename|prenoms?)$/;
const lastName = /^((last|family) ?name|surname|nom (de famille|dusage))$/;
/** The whole name, unless another column has the first name. */
const bareName = /^(name|nom)$/;

/** From the most to the least suitable as an id. */
const identifierHeadings = [
  /^(id|sid|identifier|identifiant|id number|student ?(id|no|number)|sis user id|matricule|ine|nip)$/,
  /^(n|no|num|numero|code|id) (d ?)?(etudiant|identification)$|^numero$/,
  /^(login|user ?name|sis login id|(github|gitlab)( ?(user ?name|login))?|nom dutilisateur)$/,
  /^(folder|dossier|repo|repository|depot|student repository name)$/,
  /^(e ?mail( address)?|mail|(adresse (de )?)?(courriel|e ?mail|mail))$/,
];

const submittedHeading = /^(submitted( at| on)?|submission (time|date|timestamp)|(remis|rendu) le)$/;

/** What stands under a list where an id would. */
const footer = /^(|total|average|mean|moyenne)$/;

export const plainHeadings = new RegExp(
  [fullName, firstName, lastName, bareName, ...identifierHeadings].map(({ source }) => source).join("|"),
);

export function nameOf(sheet: Sheet, row: Row): string {
  const cell = (heading: RegExp): string => cellText(row, findColumn(sheet, heading));
  const parts = [cell(firstName), cell(lastName) || cell(bareName)].filter(Boolean);
  return (parts.length === 2 ? parts.join(" ") : cell(fullName) || parts.join(" ")).replace(/\s+/g, " ");
}

export function identifiersOf(sheet: Sheet, row: Row): string[] {
  const headings = sheet.header.map(fold);
  return identifierHeadings
    .flatMap((pattern) => headings.flatMap((heading, column) => (pattern.test(heading) ? cellText(row, column) : [])))
    .filter(Boolean);
}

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

export function readPlainRoster(sheet: Sheet, column: string | undefined, language: Language): Roster {
  const messages = marksMessages[language];
  if (findColumn(sheet, plainHeadings) < 0)
    throw new UsageError(messages.noHeader(sheet.file, messages.rosterHeadings));
  const markColumn = chooseColumn(sheet, column);
  return {
    kind: "plain",
    sheet,
    people: sheet.rows.map((row) => readPerson(sheet, row)).filter(({ id }) => !footer.test(fold(id))),
    markColumn,
    markHeading: sheet.header[markColumn] ?? column ?? messages.markHeading,
  };
}
