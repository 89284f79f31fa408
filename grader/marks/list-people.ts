// The students of a list that has no numbers of a platform's own. Every row that names someone is one.
import { groupBy } from "../base/group-by.ts";
import { lettersKey } from "./match-keys.ts";
import { githubOf, identifiersOf, isLabel, nameOf } from "./person-columns.ts";
import type { Person } from "./roster.ts";
import { cellText, findColumn, type Row, type Sheet } from "./sheet.ts";
import { fold } from "./text.ts";

const groupHeading = /^(group( name)?|groupe|team|equipe|binome|gruppe|grupo|equipo|gruppo|groep)$/;
const submittedHeading = /^(submitted( at| on)?|submission (time|date|timestamp)|(remis|rendu) le)$/;

/** Brothers and sisters may share an address, which then says who nobody is. */
function familyAddresses(sheet: Sheet): Set<string> {
  const uses = sheet.rows.flatMap((row) =>
    identifiersOf(sheet, row)
      .filter((identifier) => identifier.includes("@"))
      .map((address) => ({ address: address.toLowerCase(), name: nameOf(sheet, row) })),
  );
  const shared = groupBy(uses, ({ address }) => address).filter(([, all]) =>
    all.some(({ name }) => name !== all[0].name),
  );
  return new Set(shared.map(([address]) => address));
}

function readPerson(sheet: Sheet, row: Row, shared: Set<string>): Person {
  const identifiers = identifiersOf(sheet, row).filter((identifier) => !shared.has(identifier.toLowerCase()));
  const github = githubOf(sheet, row);
  const own = identifiers.find((identifier) => identifier !== github?.login);
  const name = nameOf(sheet, row) || (own ?? identifiers[0] ?? github?.nickname ?? "");
  return {
    row,
    id: identifiers[0] ?? name,
    name,
    identifiers,
    github,
    group: cellText(row, findColumn(sheet, groupHeading)) || undefined,
    submitted: cellText(row, findColumn(sheet, submittedHeading)) || undefined,
    extensions: [],
    flags: [],
  };
}

/** A folder may bear a GitHub nickname. Students choose theirs, so one that could be someone else's is left out. */
function withNicknames(people: Person[]): Person[] {
  if (!people.some(({ github }) => github?.nickname)) return people;
  // The same letters in any order: matching disregards spaces and the order of words.
  const key = (text: string): string => lettersKey(text.split("@")[0]);
  const keys = people.flatMap(({ name, identifiers, github }) => [
    ...new Set([name, ...identifiers, github?.nickname ?? ""].map(key)),
  ]);
  const owners = new Map(groupBy(keys, (text) => text));
  return people.map((person) => {
    const nickname = person.github?.nickname;
    const isFree = nickname && owners.get(key(nickname))?.length === 1;
    return isFree ? { ...person, identifiers: [...person.identifiers, nickname] } : person;
  });
}

export function listPeople(sheet: Sheet): Person[] {
  const shared = familyAddresses(sheet);
  const rows = sheet.rows.map((row) => readPerson(sheet, row, shared));
  // A row of totals may add up the student numbers too.
  return withNicknames(rows.filter(({ id, name }) => !isLabel(id) && fold(name) !== "total"));
}
