// The rules that tie a submission to a row of any list, from the surest to the loosest.
import type { StudentEntry } from "../intake/submission.ts";
import { byLoginWord } from "./login-words.ts";
import {
  accentedNameKey,
  exactKey,
  isDecoration,
  numberKey,
  personNameKey,
  rotations,
  squeezed,
  wordsOf,
} from "./match-keys.ts";
import type { MatchRule, Person, Roster } from "./roster.ts";
import { cellText, findColumns } from "./sheet.ts";

export interface Rule extends MatchRule {
  /** Whether a shared key is too little for this pair. Unless a later rule settles them, the row is doubtful. */
  doubts?(entry: StudentEntry, person: Person): boolean;
}

export const byPlatformId: MatchRule = { ofEntry: ({ platformId }) => [platformId], ofPerson: ({ id }) => [id] };

export const byGroup: MatchRule = {
  ofEntry: (entry) => [squeezed(entry.username ?? entry.name)],
  ofPerson: ({ group }) => [group && squeezed(group)],
  shared: true,
};

/** The teacher's own word, which comes before all else. */
export function byFolderColumn(roster: Roster): MatchRule {
  const columns = findColumns(roster.sheet, /^(folder|dossier|ordner|repo|repository|depot|student repository name)$/);
  return {
    ofEntry: ({ id, aliases = [], platform }) =>
      [id, ...aliases].filter((text) => !(platform && numberKey(text))).map(exactKey),
    ofPerson: ({ row }) => columns.map((column) => exactKey(cellText(row, column))),
    shared: true,
  };
}

/** A platform's own numbers mean nothing in another list, even where they stand in for a name. */
function writtenName({ id, name, username, platform, platformId, login }: StudentEntry): string {
  const isOwnNumber = (word: string): boolean =>
    word === platformId || (platform !== undefined && !login && name === id && /^\d+$/.test(word));
  return wordsOf(username ?? name)
    .filter((word) => !isOwnNumber(word))
    .join(" ");
}

function identifiers({ id, name, sid, email, username, login, platform, platformId }: StudentEntry): string[] {
  return [sid, email, username, login, platform || platformId ? name : id].filter((text) => text !== undefined);
}

function looseLabels(entry: StudentEntry): string[] {
  const { sid, email, login, platform, platformId, id, name } = entry;
  const folder = platform || platformId ? [] : [id, name];
  return [sid, email, login?.split("@")[0], writtenName(entry), ...folder].map((text) => squeezed(text ?? ""));
}

function looseKeys({ identifiers, name }: Person): string[] {
  return [...identifiers.map((identifier) => squeezed(identifier.split("@")[0])), ...rotations(name)];
}

/** The `anaexemple` and the `20429` of `TP8_Ana-Exemple_20429`. A shorter number turns up by chance. */
function undecorated(text: string): string[] {
  const words = wordsOf(text);
  return [words.filter((word) => !isDecoration(word)).join(""), ...words.filter((word) => /\d{5}/.test(word))];
}

/** A login of digits may be the student number, or a count that any list could have: the names must agree. */
function isChanceNumber({ login = "", name }: StudentEntry, person: Person): boolean {
  if (!/^\d{1,6}$/.test(login)) return false;
  if (name === login || person.name === person.id) return login.length < 5;
  return !wordsOf(name).some((word) => wordsOf(person.name).includes(word));
}

/** Where a column holds the download's logins, a row with another login is a namesake's. */
function hasOtherLogin(entries: StudentEntry[], roster: Roster): (entry: StudentEntry, person: Person) => boolean {
  const key = (text: string): string => squeezed(text.split("@")[0]).replace(/^0+/, "");
  const logins = new Set(entries.map(({ login = "" }) => key(login)).filter((login) => /\D|\d{5}/.test(login)));
  const holdsLogin = ({ row, identifiers }: Person, column: number): boolean =>
    logins.has(key(cellText(row, column))) && identifiers.some((each) => key(each) === key(cellText(row, column)));
  const columns = [...roster.sheet.header.keys()].filter(
    (column) =>
      logins.size > 0 && roster.people.filter((person) => holdsLogin(person, column)).length * 2 >= logins.size,
  );
  return ({ login }, { row, identifiers }) =>
    login !== undefined &&
    columns.some((column) => cellText(row, column) !== "") &&
    !identifiers.some((identifier) => key(identifier) === key(login));
}

export function generalRules(entries: StudentEntry[], roster: Roster): Rule[] {
  const isNamesake = hasOtherLogin(entries, roster);
  const doubts = (entry: StudentEntry, person: Person): boolean =>
    isNamesake(entry, person) || (entry.platform !== roster.platform && isChanceNumber(entry, person));
  const byKey = (key: (text: string) => string | undefined): Rule => ({
    ofEntry: (entry) => identifiers(entry).map(key),
    ofPerson: (person) => person.identifiers.map(key),
    doubts,
  });
  const byName = (key: (text: string) => string | undefined): Rule => ({
    ofEntry: ({ name }) => [key(name)],
    ofPerson: ({ name }) => [key(name)],
    doubts,
  });
  return [
    byKey(exactKey),
    byKey(numberKey),
    byName(accentedNameKey),
    byName(personNameKey),
    { ofEntry: looseLabels, ofPerson: looseKeys, doubts },
    byGroup,
    byLoginWord(entries, roster.people, (entry) => (entry.login ? "" : writtenName(entry))),
    { ofEntry: (entry) => undecorated(writtenName(entry)), ofPerson: looseKeys, doubts },
  ];
}
