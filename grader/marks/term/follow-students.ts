// Follows each student from one assignment to the next, though a platform may number them afresh each time.
import { type PairingWay, pairUp } from "../../base/pair-up.ts";
import type { StudentResult } from "../../judge/result.ts";
import { exactKey, numberKey, personNameKey, rotations } from "../match-keys.ts";

/** One person in one assignment. The members of a group share a result. */
export interface Appearance {
  name: string;
  identifiers: string[];
  otherMark?: string;
  result: StudentResult;
}

/** By assignment, with a gap where they are not in one. */
export type Career = (Appearance | undefined)[];

function appearancesIn(students: StudentResult[]): Appearance[] {
  return students.flatMap((result) =>
    (result.people ?? [{ name: result.name, identifiers: [] }]).map((person) => ({ ...person, result })),
  );
}

const isAddress = (text: string): boolean => text.includes("@");
const identifierKeys = ({ identifiers }: Appearance): string[] =>
  identifiers.map((each) => numberKey(each) ?? exactKey(each));
const nameWords = ({ name }: Appearance): string[] => personNameKey(name).split(" ");

/** Two lists may each number their rows from 1. */
function namesAgree(one: Appearance, other: Appearance): boolean {
  const unnamed = [one, other].some(({ name, identifiers }) => identifiers.includes(name));
  return unnamed || nameWords(one).some((word) => nameWords(other).includes(word));
}

function areNamesakes(one: Appearance, other: Appearance): boolean {
  const kinds = [isAddress, (key: string) => /^\d{4,}$/.test(key)];
  return kinds.some((isOfKind) => {
    const [ours, theirs] = [one, other].map((each) => identifierKeys(each).filter(isOfKind));
    return ours.length > 0 && theirs.length > 0 && !ours.some((key) => theirs.includes(key));
  });
}

function way(
  keysOf: (appearance: Appearance) => string[],
  fits: (one: Appearance, other: Appearance) => boolean,
): PairingWay<Appearance, Career> {
  const known = (career: Career): Appearance[] => career.filter((each) => each !== undefined);
  return {
    left: keysOf,
    right: (career) => known(career).flatMap(keysOf),
    allows: (appearance, career) => known(career).every((earlier) => fits(appearance, earlier)),
  };
}

const mayBeOne = (one: Appearance, other: Appearance): boolean => !areNamesakes(one, other);

/** The surest first. Brothers and sisters may share an address. */
const ways = [
  way(
    (each) => identifierKeys(each).map((key) => `${key} ${personNameKey(each.name)}`),
    () => true,
  ),
  way(identifierKeys, namesAgree),
  way(
    (each) => identifierKeys(each).filter(isAddress),
    () => true,
  ),
  way(({ result, name }) => [`${result.id} ${name}`], mayBeOne),
  way(({ name }) => [exactKey(name)], mayBeOne),
  // Canvas runs the words of a name together.
  way(({ name }) => rotations(name), mayBeOne),
  // A folder may be named by a student's number or login.
  way(
    (each) => [personNameKey(each.name), ...each.identifiers.filter((text) => text.length > 2).map(personNameKey)],
    mayBeOne,
  ),
];

export function followStudents(assignments: StudentResult[][]): Career[] {
  const careers: Career[] = [];
  for (const [at, students] of assignments.entries()) {
    const appearances = appearancesIn(students);
    const pairs = pairUp(appearances, careers, ways);
    for (const appearance of appearances) {
      const career = pairs.get(appearance) ?? assignments.map(() => undefined);
      if (!pairs.has(appearance)) careers.push(career);
      career[at] = appearance;
    }
  }
  return careers;
}
