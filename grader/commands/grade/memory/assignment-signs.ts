// What shows that a run is for another assignment than the folder's.
import { groupBy } from "../../../base/group-by.ts";
import type { Layout } from "../../../intake/submission.ts";
import { personNameKey } from "../../../marks/match-keys.ts";
import { fold } from "../../../marks/text.ts";
import type { GradeRequest } from "../request.ts";
import type { Survey } from "../survey.ts";
import { memoryMessages } from "./messages.ts";
import type { ClassRecord, StudentRecord } from "./record.ts";

type Returning = { before: StudentRecord; now: Survey };

/** The folder's class beside the one of this run. */
interface Comparison {
  record: ClassRecord;
  incoming: Survey[];
  layout: Layout;
  request: GradeRequest;
  returning: Returning[];
  /** Most of the class comes with the very files that the folder has. */
  sameWork: boolean;
  graded: string[];
  /** The exercises that the folder's class answered, and those of them that were graded. */
  sent: string[];
  worked: string[];
  /** The exercises that this run's class answered. */
  nowSent: string[];
}

type Sign = (comparison: Comparison, say: (typeof memoryMessages)["en"]["evidence"]) => string | false;

/** Those that more than a few of the class answered. */
function commonlySent(students: { sent: string[] }[]): string[] {
  const senders = students.filter(({ sent }) => sent.length > 0);
  return groupBy(
    senders.flatMap(({ sent }) => sent),
    (id) => id,
  )
    .filter(([, times]) => times.length * 4 > senders.length)
    .map(([id]) => id);
}

/** By name, since a platform may number its students afresh for each assignment. */
function returningStudents(record: ClassRecord, incoming: Survey[]): Returning[] {
  const byName = new Map(
    groupBy(
      record.students.filter(({ standing }) => !standing.absent),
      ({ name }) => personNameKey(name),
    ),
  );
  const byId = new Map(record.students.map((student) => [student.id, student]));
  return incoming.flatMap((now) => {
    const before = byId.get(now.entry.id) ?? byName.get(personNameKey(now.entry.name))?.[0];
    return before ? { before, now } : [];
  });
}

function most(returning: Returning[], test: (pair: Returning) => unknown): boolean {
  return returning.filter(test).length * 2 > returning.length;
}

/** Grading some more of the exercises, or fewer, is the same assignment. */
const gradesOthers: Sign = ({ record, graded, worked }, say) => {
  const shared = worked.filter((id) => graded.includes(id));
  const isOtherSet = shared.length === 0 || graded.some((id) => !record.exercises.includes(id));
  return shared.length < worked.length && isOtherSet && say.graded(worked.join(", "), graded.join(", "));
};

const answersOthers: Sign = ({ incoming, returning, graded, sent, worked, nowSent }, say) => {
  // One student may hand in late an exercise that nobody else has done.
  if (worked.length === 0 || (incoming.length === 1 && nowSent.every((id) => graded.includes(id)))) return false;
  const movedOn = ({ before, now }: Returning): boolean =>
    now.sent.length > 0 && !now.sent.some((id) => sent.includes(id) || before.sent.includes(id));
  return most(returning, movedOn) && say.sent(sent.join(", "), nowSent.join(", "));
};

/** With the same exercises to grade, more answers are only a later state of the same work. */
const buildsOnIt: Sign = ({ record, returning, sameWork, graded, sent, worked, nowSent }, say) => {
  if (worked.length === 0 || sameWork || graded.join() === record.exercises.join()) return false;
  const added = nowSent.filter((id) => graded.includes(id) && !sent.includes(id));
  const answersMore = ({ before, now }: Returning): boolean =>
    added.some((id) => now.sent.includes(id) && !before.sent.includes(id));
  return most(returning, answersMore) && say.sent(sent.join(", "), nowSent.join(", "));
};

const fillsOtherColumn: Sign = ({ request: { recalled }, sameWork }, say) => {
  const [then, now] = [recalled.before.column, recalled.options.column];
  return then !== undefined && now !== undefined && fold(then) !== fold(now) && !sameWork && say.column(then, now);
};

const isRenumbered: Sign = ({ record, incoming, layout, returning }, say) => {
  // A few may be namesakes, in a download of another section.
  const fewest = Math.max(1, Math.min(incoming.length, record.students.length) / 2);
  if (layout.id !== record.layout?.id || returning.length <= fewest) return false;
  const hasOtherNumber = ({ before, now: { entry } }: Returning): unknown =>
    entry.platformId && before.id !== entry.id && before.work?.facts.platformId !== entry.platformId;
  return most(returning, hasOtherNumber) && say.renumbered(layout.platform ?? "");
};

const isRetitled: Sign = ({ record, incoming, layout, returning }, say) => {
  const titles = record.students.flatMap(({ work }) => work?.facts.assignment ?? []);
  const [title] = incoming.flatMap(({ entry }) => entry.assignment ?? []);
  const hasOtherTitle = ({ before, now: { entry } }: Returning): unknown =>
    before.work?.facts.assignment && entry.assignment && !titles.includes(entry.assignment);
  return layout.id === record.layout?.id && most(returning, hasOtherTitle) && say.titled(titles[0], title);
};

const signs = [gradesOthers, answersOthers, buildsOnIt, fillsOtherColumn, isRenumbered, isRetitled];

/** `sign` is the first that holds, in words. */
export function compareAssignments(
  record: ClassRecord,
  incoming: Survey[],
  layout: Layout,
  request: GradeRequest,
): { sign?: string; sameWork: boolean } {
  const returning = returningStudents(record, incoming);
  const same = returning.filter(({ before, now }) => before.id === now.entry.id && before.work?.digest === now.digest);
  const sameWork = same.length * 2 > Math.max(incoming.length, record.students.filter(({ work }) => work).length);
  const sent = commonlySent(record.students);
  const worked = record.exercises.filter((id) => sent.includes(id));
  const graded = request.exercises.map(({ id }) => id);
  const nowSent = commonlySent(incoming);
  const comparison = { record, incoming, layout, request, returning, sameWork, graded, sent, worked, nowSent };
  const say = memoryMessages[request.language].evidence;
  return { sign: signs.map((sign) => sign(comparison, say)).find((found) => found !== false), sameWork };
}
