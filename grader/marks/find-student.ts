// Who a row of the manual marks is about.
import { groupBy } from "../base/group-by.ts";
import { remembered } from "../intake/remembered.ts";
import type { Student } from "./enrol.ts";
import { exactKey, lettersKey, numberKey, personNameKey } from "./match-keys.ts";

import type { Person } from "./roster.ts";

type Way = [textsOf: (student: Student) => string[], key: (text: string) => string | undefined];

/** The id that a download gives: the name in any order, `_` and the platform's number. */
function downloadKey(text: string): string | undefined {
  const [, name, number] = /^(.*)_(\d+)$/.exec(text) ?? [];
  return number && `${lettersKey(name)} ${number}`;
}

/** Saved in a Windows code page, `Nguyễn_4821` comes back as `Nguy?n_4821`. */
function withLostLetters(text: string, id: string): boolean {
  return [...text].every((letter, at) => letter === id[at] || (letter === "?" && id[at] > "~"));
}

function withAllLettersLost(text: string): string {
  return text.replace(/[^\0-~]/g, "?");
}

/** Finds students by the closest spelling that fits anyone. `formerIds` are those that earlier runs gave. */
export function studentFinder(
  students: Student[],
  formerIds: (student: Student) => string[],
): (text: string) => Student[] {
  const aliases = ({ id, entry, people }: Student): string[] =>
    people.length === 1 ? [id, people[0].id, ...people[0].identifiers] : [id, ...(entry?.aliases ?? [])];
  const ways: Way[] = [
    [({ id }) => [id], (text) => text],
    [formerIds, (text) => text],
    [(student) => [...aliases(student), student.name], (text) => exactKey(text).replace(/^participant\s*/, "")],
    [aliases, numberKey],
    [({ name }) => [name], personNameKey],
    [({ people }) => (people.length === 1 ? [`${people[0].name}_${people[0].id}`] : []), downloadKey],
  ];
  const indexOf = remembered(([textsOf, key]: Way) => {
    const keyed = students.flatMap((student) =>
      [...new Set(textsOf(student).map(key))].map((key) => ({ key, student })),
    );
    return new Map(groupBy(keyed, ({ key }) => key));
  });
  const lookUp = (way: Way, text: string): Student[] => {
    const [, key] = way;
    const wanted = key(text);
    return (
      (wanted &&
        indexOf(way)
          .get(wanted)
          ?.map(({ student }) => student)) ||
      []
    );
  };
  const garbled: Way = [({ id }) => [id], withAllLettersLost];
  return (text) => {
    for (const way of ways) {
      const found = lookUp(way, text);
      if (found.length > 0) return found;
    }
    return text.includes("?") ? lookUp(garbled, text).filter(({ id }) => withLostLetters(text, id)) : [];
  };
}

export function groupOf(member: string, students: Student[]): Student | undefined {
  const isMember = ({ id, name, identifiers }: Person): boolean =>
    [id, name, ...identifiers].map(personNameKey).includes(personNameKey(member));
  return students.find(({ people }) => people.length > 1 && people.some(isMember));
}
