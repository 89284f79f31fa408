// The columns that say who a row is, in any roster. Headings are matched once folded.
import { anyHeading, cellText, findColumn, type Row, type Sheet } from "./sheet.ts";
import { fold } from "./text.ts";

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

export const personHeadings = anyHeading([fullName, firstName, lastName, bareName, ...identifierHeadings]);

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
