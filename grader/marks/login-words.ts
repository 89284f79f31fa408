// A login that is a whole word of a folder's name, as in `Exemple_Ana_aexemple_700100`.
import { groupBy } from "../base/group-by.ts";
import { remembered } from "../intake/remembered.ts";
import type { StudentEntry } from "../intake/submission.ts";
import { isDecoration, wordsOf } from "./match-keys.ts";
import type { Person } from "./roster.ts";

/** `a.b-c_d` is one login of four words. */
const mostWords = 4;
const shortestTelling = 4;

interface LoginRule {
  ofEntry(entry: StudentEntry): string[];
  ofPerson(person: Person): string[];
  doubts(entry: StudentEntry, person: Person): boolean;
}

function runsOf(words: string[]): string[] {
  return words.flatMap((_, start) =>
    words.slice(start, start + mostWords).map((_, extra) => words.slice(start, start + extra + 1).join(" ")),
  );
}

function loginsOf({ identifiers }: Person): string[] {
  const logins = identifiers.map((identifier) => wordsOf(identifier.split("@")[0]));
  return logins.filter((words) => !words.every(isDecoration)).map((words) => words.join(" "));
}

/** What most folders have in their name, such as the assignment's. */
function commonWords(names: string[][]): Set<string> {
  const uses = groupBy(
    names.flatMap((words) => [...new Set(words)]),
    (word) => word,
  );
  return new Set(uses.filter(([, { length }]) => length > 1 && length * 2 > names.length).map(([word]) => word));
}

export function byLoginWord(
  entries: StudentEntry[],
  people: Person[],
  nameOf: (entry: StudentEntry) => string,
): LoginRule {
  const wordsIn = (entry: StudentEntry): string[] => wordsOf(nameOf(entry));
  const common = commonWords(entries.map(wordsIn));
  const nameWords = new Set(people.flatMap(({ id, name }) => (name === id ? [] : wordsOf(name))));
  const logins = people.flatMap((person) => loginsOf(person).map((login) => ({ login, person })));
  const owners = new Map(groupBy(logins, ({ login }) => login));
  const ofEntry = (entry: StudentEntry): string[] =>
    runsOf(wordsIn(entry)).filter((run) => owners.has(run) && !common.has(run));

  /** The login `martin` is also in `Jean Paul Martin`: it tells only if the other words name nobody else. */
  const tells = (entry: StudentEntry, login: string, person: Person): boolean => {
    const parts = login.split(" ");
    if (login.length >= shortestTelling && !parts.every((part) => nameWords.has(part))) return true;
    const own = [...parts, ...wordsOf(person.name)];
    return wordsIn(entry).every((word) => own.includes(word) || common.has(word) || isDecoration(word));
  };
  const toldBy = remembered((entry: StudentEntry) => {
    const told = ofEntry(entry)
      .flatMap((login) => owners.get(login) ?? [])
      .filter((owner) => tells(entry, owner.login, owner.person));
    return {
      logins: [...new Set(told.map(({ login }) => login))],
      byPerson: new Map(groupBy(told, ({ person }) => person)),
    };
  });
  const doubts = (entry: StudentEntry, person: Person): boolean => {
    const { logins, byPerson } = toldBy(entry);
    const own = byPerson.get(person)?.map(({ login }) => login) ?? [];
    // Two people's logins make a doubt even if one of them has a submission already.
    return own.length === 0 || logins.some((login) => !own.includes(login));
  };
  return { ofEntry, ofPerson: loginsOf, doubts };
}
