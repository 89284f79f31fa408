// Why submissions match no row of a roster.
import type { Language } from "../base/language.ts";
import type { StudentEntry } from "../intake/submission.ts";
import { followsOwnRules, matchRoster } from "./match-roster.ts";
import { enrolmentMessages } from "./messages/enrolment.ts";
import type { Person, Roster } from "./roster.ts";

const examples = 3;

/** The submissions that have a row's name, but not the number by which their platform knows that row. */
export function renumbered(entries: StudentEntry[], people: Person[], roster: Roster): Map<StudentEntry, Person[]> {
  const own = entries.filter((entry) => followsOwnRules(entry, roster));
  const named = matchRoster(
    own.map((entry) => ({ ...entry, login: undefined })),
    { ...roster, people, matchRules: undefined },
  );
  const byId = new Map([...named.matched].map(([{ id }, rows]) => [id, rows]));
  return new Map(own.flatMap((entry) => (byId.has(entry.id) ? [[entry, byId.get(entry.id) ?? []] as const] : [])));
}

export function explainRenumbering(found: Map<StudentEntry, Person[]>, roster: Roster, language: Language): string {
  const [[entry, [person]]] = found;
  const messages = enrolmentMessages[language];
  const facts = messages.otherNumbers(roster.sheet.file, person.name, entry.platformId ?? entry.id, person.id);
  // Only Moodle numbers its students anew for each assignment.
  return `${facts} ${roster.platform === "Moodle" ? messages.otherAssignment : messages.otherSite(roster.platform)}`;
}

function someOf(texts: string[]): string {
  return [...texts.slice(0, examples), ...(texts.length > examples ? ["…"] : [])].join("; ");
}

function describeRow({ name, identifiers }: Person): string {
  const others = identifiers.filter((identifier) => identifier !== name);
  return others.length > 0 ? `${name} (${others.join(", ")})` : name;
}

/** What the submissions are named by, what the rows have, and what settles it. */
export function explainNames(entries: StudentEntry[], people: Person[], roster: Roster, language: Language): string {
  const messages = enrolmentMessages[language];
  const [first] = entries;
  const isForeignNumber = first.platformId !== undefined && !followsOwnRules(first, roster);
  return [
    messages.namedBy(someOf(entries.map(({ id }) => id)), someOf(people.map(describeRow))),
    ...(isForeignNumber && first.platform ? [messages.foreignNumbers(first.platform)] : []),
    messages.folderColumn(first.id),
  ].join(" ");
}
