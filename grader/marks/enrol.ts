import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import type { ClassIntake, StudentEntry } from "../intake/submission.ts";
import { matchRoster } from "./match-roster.ts";
import { enrolmentMessages } from "./messages/enrolment.ts";
import type { Person, Roster } from "./roster.ts";

/** One line of the results: a submission with its roster rows, or a row with no submission. */
export interface Student {
  id: string;
  name: string;
  entry?: StudentEntry;
  /** Several for a group; none without a roster. */
  people: Person[];
}

export interface Enrolment {
  students: Student[];
  notices: string[];
}

export function label({ id, name }: { id: string; name: string }): string {
  // In a download, an id is usually the name, `_` and a number.
  return id === name ? name : `${name} (${id.replace(/^.*_(?=\d+$)/, "")})`;
}

/** One sentence that names all who are concerned, or none. Only the terminal cuts it short. */
export function noticeAbout(concerned: { id: string; name: string }[], sentence: (names: string) => string): string[] {
  return concerned.length === 0 ? [] : [sentence(concerned.map(label).join("; "))];
}

function absentee(person: Person, takenIds: Set<string>): Student {
  let id = person.id;
  while (takenIds.has(id)) id += "+";
  takenIds.add(id);
  return { id, name: person.name, people: [person] };
}

/** A download may strip the apostrophes from names, or run their words together. */
function bestName(entry: StudentEntry, people: Person[]): string {
  const [person] = people;
  return people.length === 1 && person.name !== person.id ? person.name : entry.name;
}

export function enrol(intake: ClassIntake, roster: Roster | undefined, language: Language): Enrolment {
  const messages = enrolmentMessages[language];
  const entries = intake.students;
  if (!roster)
    return { students: entries.map((entry) => ({ id: entry.id, name: entry.name, entry, people: [] })), notices: [] };
  const { matched, doubtful } = matchRoster(entries, roster, intake.layout);
  if (entries.length > 0 && matched.size + doubtful.size === 0) {
    throw new UsageError(messages.nobodyMatches(roster.sheet.file, label(entries[0]), label(roster.people[0])));
  }
  const present = entries.map((entry) => {
    const people = matched.get(entry) ?? [];
    return { id: entry.id, name: bestName(entry, people), entry, people };
  });
  const placed = new Set([...matched.values()].flat());
  const absent = roster.people.filter((person) => !placed.has(person) && !doubtful.has(person));
  const takenIds = new Set(entries.map(({ id }) => id));
  const unlisted = entries.filter((entry) => !matched.has(entry));
  const flagged = (people: Iterable<Person>, flag: Person["flags"][number]): Person[] =>
    [...people].filter(({ flags }) => flags.includes(flag));
  return {
    students: [...present, ...absent.map((person) => absentee(person, takenIds))],
    notices: [
      ...noticeAbout(unlisted, messages.notOnRoster),
      ...noticeAbout([...doubtful], messages.doubtfulRows),
      ...noticeAbout(flagged(absent, "sent"), messages.sentButAbsent),
      ...noticeAbout(flagged(placed, "draft"), messages.drafts),
      ...noticeAbout(flagged(placed, "locked"), (names) => messages.locked(roster.platform, names)),
      ...noticeAbout(flagged(placed, "excused"), (names) => messages.excused(roster.platform, names)),
    ],
  };
}
