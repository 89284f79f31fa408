// Who a row of the manual marks is about.
import type { Student } from "./enrol.ts";
import { exactKey, lettersKey, numberKey, personNameKey } from "./match-keys.ts";

import type { Person } from "./roster.ts";

/** The id that a download gives: the name in any order, `_` and the platform's number. */
function downloadKey(text: string): string | undefined {
  const [, name, number] = /^(.*)_(\d+)$/.exec(text) ?? [];
  return number && `${lettersKey(name)} ${number}`;
}

/** Saved in a Windows code page, `Nguyễn_4821` comes back as `Nguy?n_4821`. */
function withLostLetters(text: string, id: string): boolean {
  return (
    text.length === id.length && [...text].every((letter, at) => letter === id[at] || (letter === "?" && id[at] > "~"))
  );
}

/** Finds students by the closest spelling that fits anyone. `formerIds` are those that earlier runs gave. */
export function studentFinder(
  students: Student[],
  formerIds: (student: Student) => string[],
): (text: string) => Student[] {
  const aliases = ({ id, entry, people }: Student): string[] =>
    people.length === 1 ? [id, people[0].id, ...people[0].identifiers] : [id, ...(entry?.aliases ?? [])];
  const ways: [(student: Student) => string[], (text: string) => string | undefined][] = [
    [({ id }) => [id], (text) => text],
    [formerIds, (text) => text],
    [(student) => [...aliases(student), student.name], (text) => exactKey(text).replace(/^participant\s*/, "")],
    [aliases, numberKey],
    [({ name }) => [name], personNameKey],
    [({ people }) => (people.length === 1 ? [`${people[0].name}_${people[0].id}`] : []), downloadKey],
  ];
  const indexes = ways.map(([textsOf, key]) => ({ key, keys: students.map((student) => textsOf(student).map(key)) }));
  return (text) => {
    for (const { key, keys } of indexes) {
      const wanted = key(text);
      const found = wanted ? students.filter((_, at) => keys[at].includes(wanted)) : [];
      if (found.length > 0) return found;
    }
    return text.includes("?") ? students.filter(({ id }) => withLostLetters(text, id)) : [];
  };
}

export function groupOf(member: string, students: Student[]): Student | undefined {
  const isMember = ({ id, name, identifiers }: Person): boolean =>
    [id, name, ...identifiers].map(personNameKey).includes(personNameKey(member));
  return students.find(({ people }) => people.length > 1 && people.some(isMember));
}
