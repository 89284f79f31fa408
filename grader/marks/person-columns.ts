// The columns that say who a row is, in any roster. Headings are matched once folded. They are in English, French,
// German, Spanish, Italian, Portuguese and Dutch.
import { remembered } from "../intake/remembered.ts";
import { anyHeading, cellText, findColumn, findColumns, idText, type Row, type Sheet } from "./sheet.ts";
import { fold, isBlank } from "./text.ts";

const fullName = anyHeading([
  /^(full ?name|student( ?name)?|nom complet|nom (et )?prenom|prenom (et )?nom|etudiant( ?e)?s?|eleves?)$/,
  /^(nom (de l ?)?(eleve|etudiant)|vollstandiger name|(nach)?name vorname|vorname (nach)?name|schuler( ?in)?|studierender?)$/,
  /^(nombre completo|apellidos (y )?nombres?|nombres? (y )?apellidos|alumn[oa]( a)?|estudiante)$/,
  /^(nome completo|cognome (e )?nome|nome (e )?cognome|nominativo|studente|alunno|(nome do )?(aluno( a)?|estudante))$/,
  /^(volledige naam|leerling)$/,
]);
const firstName = /^((first|given) ?names?|forename|prenoms?|vornamen?|nombres?|(primeiro )?nome|voornaam|roepnaam)$/;
const lastName = anyHeading([
  /^((last|family) ?name|surname|nom (de famille|dusage)|nachname|familienname|cognome|achternaam)$/,
  /^(apellido( ?s| ?1| paterno)?|primer apellido|sobrenome|apelidos?|ultimo nome)$/,
]);
const particle = /^(tussen|voor)voegsels?$/;
const secondLastName = /^(apellido( ?2| materno)|segundo apellido)$/;

/** The whole name, unless another column has the first name. */
const bareName = /^(name|nom|naam)$/;

const githubLogin = /^(github|gitlab)( ?(user ?name|login))?$/;

const addressHeadings = [
  /^(e ?mail( address)?|mail|(adresse (de )?)?(courriel|e ?mail|mail))$/,
  /^(e ?mail ?adres(se)?|(direccion de )?correo( electronico)?|(indirizzo|endereco( de)?) e ?mail|posta elettronica)$/,
];

/** A row's id is the first that it has. Results and manual marks rest on that, so new headings go last. */
const identifierHeadings = [
  /^(id|sid|identifier|identifiant|id number|student ?(id|no|number)|sis user id|matricule|ine|nip)$/,
  /^(n|no|num|numero|code|id) (d ?)?(etudiant|identification)$|^numero$/,
  anyHeading([/^(login|user ?name|sis login id|nom dutilisateur)$/, githubLogin]),
  /^(folder|dossier|repo|repository|depot|student repository name)$/,
  addressHeadings[0],
  /^(matrikel ?(nummer|nr)?|(n[o ]* |numero )?(d[ei] )?matric[uo]la|(student(en)?|leerling|id) ?(nummer|nr))$/,
  /^(identificador|identificativo|dni|nia|(no?|numero) de (id|alumno|aluno|estudiante|estudante)|roster identifier)$/,
  /^(benutzername|anmeldename|(nom(bre|e) de )?(usuario|utilizador)|nome utente|gebruikersnaam)$/,
  addressHeadings[1],
];

export const personHeadings = anyHeading([fullName, firstName, lastName, bareName, ...identifierHeadings]);

/** What stands, in place of a student, on the row that gives each column's maximum. */
export const maximumLabel =
  /^(points( possible)?|max(imum)? points|maximum|punkte|pun(tos|ti|ten)|pontos|out of|bareme|note (sur|maximale))$/;

const otherLabels = anyHeading([
  /^(|dat(e|a|um)|fecha|total|totale|totaal|summe|(class )?(average|mean|median)|coef(ficient)?|\d+ (students|eleves|etudiants))$/,
  /^(moyenne( generale| d[eu] .*)?|mediane|durchschnitt|mittelwert|promedio|media d[a-z]+ .*|gemiddelde)$/,
]);

/** Whether a row that goes by this text is a total, an average or the like, and no student. */
export function isLabel(text: string): boolean {
  const folded = fold(text);
  return maximumLabel.test(folded) || otherLabels.test(folded);
}

/** In GitHub Classroom's roster, `name` is whatever the student wrote on their GitHub profile. */
function nicknameColumn(sheet: Sheet): number {
  const isGithubs = [/^identifier$/, /^github username$/, /^github id$/].every(
    (heading) => findColumn(sheet, heading) >= 0,
  );
  return isGithubs ? findColumn(sheet, /^name$/) : -1;
}

export function githubOf(sheet: Sheet, row: Row): { login?: string; nickname?: string } | undefined {
  // Classroom 50 has a plain `username` beside `github_id`.
  const plain = findColumn(sheet, /^github id$/) >= 0 ? findColumn(sheet, /^user ?name$/) : -1;
  const named = findColumn(sheet, githubLogin);
  const [login, nickname] = [named >= 0 ? named : plain, nicknameColumn(sheet)].map(
    (at) => cellText(row, at) || undefined,
  );
  return login || nickname ? { login, nickname } : undefined;
}

export function hasNameParts(sheet: Sheet): boolean {
  return [firstName, anyHeading([lastName, bareName])].every((heading) => findColumn(sheet, heading) >= 0);
}

export function nameOf(sheet: Sheet, row: Row): string {
  const cell = (heading: RegExp): string => cellText(row, findColumn(sheet, heading));
  const [first, last] = [cell(firstName), cell(lastName) || (nicknameColumn(sheet) < 0 ? cell(bareName) : "")];
  const joined = [first, cell(particle), last, cell(secondLastName)].filter(Boolean).join(" ");
  return (first && last ? joined : cell(fullName) || joined).replace(/\s+/g, " ");
}

const identifierColumns = remembered(
  (sheet: Sheet) => identifierHeadings.flatMap((heading) => findColumns(sheet, heading)),
  new WeakMap(),
);

/** From the most to the least suitable as an id. */
export function identifiersOf(sheet: Sheet, row: Row): string[] {
  const spellings = (column: number): string[] => [...new Set([idText(row, column), cellText(row, column)])];
  return identifierColumns(sheet)
    .flatMap(spellings)
    .filter((identifier) => !isBlank(identifier));
}
