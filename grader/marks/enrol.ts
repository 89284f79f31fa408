import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import type { ClassIntake, StudentEntry } from "../intake/submission.ts";
import { noticeAbout } from "./labels.ts";
import { squeezed } from "./match-keys.ts";
import { followsOwnRules, type Matching, matchRoster } from "./match-roster.ts";
import { enrolmentMessages } from "./messages/enrolment.ts";
import { explainNames, explainRenumbering, renumbered } from "./mismatch.ts";
import type { Person, Roster } from "./roster.ts";
import { attemptNotices, mixedAssignmentNotices, type Sender } from "./submission-notices.ts";

/** One line of the results: a submission with its roster rows, or a row with no submission. */
export interface Student {
  id: string;
  name: string;
  entry?: StudentEntry;
  /** Several for a group; none without a roster. */
  people: Person[];
  /** A row with no submission of its own, whose student may well have sent one. It never earns a zero for absence. */
  doubtful?: boolean;
}

export interface Enrolment {
  students: Student[];
  notices: string[];
}

function withoutSubmission(person: Person, takenIds: Set<string>, doubtful: boolean): Student {
  let id = person.id;
  while (takenIds.has(id)) id += "+";
  takenIds.add(id);
  return { id, name: person.name, people: [person], ...(doubtful && { doubtful }) };
}

/** A download may strip the apostrophes from names, or run their words together. */
function bestName(entry: StudentEntry, people: Person[]): string {
  const [person] = people;
  return people.length === 1 && (person.name !== person.id || person.github !== undefined) && !entry.membersIncomplete
    ? person.name
    : entry.name;
}

function submissionNotices(senders: (Sender & Student)[], language: Language): string[] {
  const drafts = senders.flatMap((sender): Pick<Student, "id" | "name">[] =>
    sender.entry.draft ? [sender] : flagged(sender.people, "draft"),
  );
  return [
    ...mixedAssignmentNotices(senders, language),
    ...attemptNotices(senders, language),
    ...noticeAbout(drafts, enrolmentMessages[language].drafts),
  ];
}

function flagged(people: Person[], flag: Person["flags"][number]): Person[] {
  return people.filter(({ flags }) => flags.includes(flag));
}

/** Refuses a roster that fits nobody, or that is for other work than the download. */
function mismatchNotices(entries: StudentEntry[], matching: Matching, roster: Roster, language: Language): string[] {
  const messages = enrolmentMessages[language];
  const { matched, doubtful, second } = matching;
  const unlisted = entries.filter((entry) => !matched.has(entry) && !second.has(entry));
  if (unlisted.length === 0) return [];
  const placed = new Set([...matched.values()].flat());
  const free = roster.people.filter((person) => !placed.has(person));
  const own = entries.filter((entry) => followsOwnRules(entry, roster));
  const namesakes = renumbered(unlisted, free, roster);
  if (namesakes.size > 0 && namesakes.size * 2 >= own.length && !own.some((entry) => matched.has(entry)))
    throw new UsageError(explainRenumbering(namesakes, roster, language));
  const { file } = roster.sheet;
  const cause = explainNames(unlisted, free, roster, language);
  if (matched.size + doubtful.size === 0) throw new UsageError(`${messages.nobodyMatches(file)} ${cause}`);
  // A roster of one section leaves many submissions over, but no rows.
  const isMostly = unlisted.length > matched.size && free.length - doubtful.size > matched.size;
  return [
    ...(isMostly ? [`${messages.fewMatch(file, matched.size, entries.length)} ${cause}`] : []),
    ...noticeAbout(unlisted, messages.notOnRoster),
    ...noticeAbout([...namesakes.keys()], (names) => messages.otherNumber(roster.platform, names)),
  ];
}

function otherColumnNotices(entries: StudentEntry[], roster: Roster, language: Language): string[] {
  const { assignment: column, platform } = roster;
  if (!column) return [];
  const titles = new Set(entries.flatMap((entry) => (entry.platform === platform && entry.assignment) || []));
  const others = [...titles].filter((title) => squeezed(title) !== squeezed(column));
  return others.map((title) => enrolmentMessages[language].otherColumn(title, column));
}

export function enrol(intake: ClassIntake, roster: Roster | undefined, language: Language): Enrolment {
  const messages = enrolmentMessages[language];
  const entries = intake.students;
  const matching = roster && matchRoster(entries, roster);
  const present = entries.map((entry) => {
    const people = matching?.matched.get(entry) ?? [];
    return { id: entry.id, name: bestName(entry, people), entry, people };
  });
  if (!roster || !matching) return { students: present, notices: submissionNotices(present, language) };

  const { doubtful, second, overNickname } = matching;
  const placed = new Set(present.flatMap(({ people }) => people));
  const left = roster.people.filter((person) => !placed.has(person));
  const absent = left.filter((person) => !doubtful.has(person));
  const teams = entries.find(({ membersIncomplete }) => membersIncomplete);
  const takenIds = new Set(entries.map(({ id }) => id));
  return {
    students: [...present, ...left.map((person) => withoutSubmission(person, takenIds, doubtful.has(person)))],
    notices: [
      ...otherColumnNotices(entries, roster, language),
      ...mismatchNotices(entries, matching, roster, language),
      ...noticeAbout([...second], messages.secondSubmission),
      ...noticeAbout(
        left.filter((person) => doubtful.has(person)),
        messages.doubtfulRows,
      ),
      ...noticeAbout(
        present.filter(({ entry }) => overNickname.has(entry)),
        messages.overNickname,
      ),
      ...noticeAbout(flagged(absent, "sent"), messages.sentButAbsent),
      ...noticeAbout(teams ? absent : [], (names) => messages.maybeInTeam(teams?.platform ?? "", names)),
      ...submissionNotices(present, language),
      ...noticeAbout(flagged([...placed], "locked"), (names) => messages.locked(roster.platform, names)),
      ...noticeAbout(flagged([...placed], "excused"), (names) => messages.excused(roster.platform, names)),
    ],
  };
}
