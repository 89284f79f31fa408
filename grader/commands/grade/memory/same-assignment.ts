// An output folder is one assignment. What the teacher decided for it must not cross to the next.
import { UsageError } from "../../../base/errors.ts";
import { groupBy } from "../../../base/group-by.ts";
import type { Layout } from "../../../intake/submission.ts";
import { holdsManualInput } from "../../../marks/manual.ts";
import { personNameKey } from "../../../marks/match-roster.ts";
import { fold } from "../../../marks/text.ts";
import { hasChanged } from "../options/recall.ts";
import type { GradeRequest } from "../request.ts";
import { flagOf, type OptionName } from "../store/options-file.ts";
import type { Survey } from "../survey.ts";
import { memoryMessages } from "./messages.ts";
import type { ClassRecord, StudentRecord } from "./record.ts";

const ownOptions: OptionName[] = ["exercise", "roster", "column", "deadline", "cutoff"];

type Returning = { before: StudentRecord; now: Survey };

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

/** Most of the class, with the files that the folder has. */
function isSameWork(record: ClassRecord, incoming: Survey[]): boolean {
  const same = returningStudents(record, incoming).filter(
    ({ before, now }) => before.id === now.entry.id && before.work?.digest === now.digest,
  );
  return same.length * 2 > Math.max(incoming.length, record.students.filter(({ work }) => work).length);
}

/** What shows that this run is for another assignment than the folder's, if anything does. */
function evidence(record: ClassRecord, incoming: Survey[], layout: Layout, request: GradeRequest): string | undefined {
  const say = memoryMessages[request.language].evidence;
  const graded = request.exercises.map(({ id }) => id);
  const sent = commonlySent(record.students);
  const worked = record.exercises.filter((id) => sent.includes(id));
  const shared = worked.filter((id) => graded.includes(id));
  // Grading some more of the exercises, or fewer, is the same assignment.
  const isOtherSet = shared.length === 0 || graded.some((id) => !record.exercises.includes(id));
  if (shared.length < worked.length && isOtherSet) return say.graded(worked.join(", "), graded.join(", "));

  const returning = returningStudents(record, incoming);
  const most = (test: (pair: Returning) => unknown): boolean => returning.filter(test).length * 2 > returning.length;
  const answersOthers = ({ before, now }: Returning): boolean =>
    now.sent.length > 0 && !now.sent.some((id) => sent.includes(id) || before.sent.includes(id));
  const nowSent = commonlySent(incoming);
  if (
    worked.length > 0 &&
    most(answersOthers) &&
    !(nowSent.every((id) => graded.includes(id)) && incoming.length === 1)
  )
    return say.sent(sent.join(", "), nowSent.join(", "));

  const added = nowSent.filter((id) => graded.includes(id) && !sent.includes(id));
  const answersMore = ({ before, now }: Returning): boolean =>
    added.some((id) => now.sent.includes(id) && !before.sent.includes(id));
  // With the same exercises to grade, more answers are only a later state of the same work.
  if (
    worked.length > 0 &&
    graded.join() !== record.exercises.join() &&
    most(answersMore) &&
    !isSameWork(record, incoming)
  )
    return say.sent(sent.join(", "), nowSent.join(", "));
  const { before, options } = request.recalled;
  if (before.column && options.column && fold(before.column) !== fold(options.column) && !isSameWork(record, incoming))
    return say.column(before.column, options.column);

  if (layout.id !== record.layout?.id) return undefined;
  const isRenumbered = ({ before, now: { entry } }: Returning): unknown =>
    entry.platformId && before.id !== entry.id && (before.work?.facts.platformId ?? "") !== entry.platformId;
  // One pair may be namesakes.
  if (
    most(isRenumbered) &&
    returning.length * 2 > Math.min(incoming.length, record.students.length) &&
    returning.length > 1
  )
    return say.renumbered(layout.platform ?? "");
  const titles = record.students.flatMap(({ work }) => work?.facts.assignment ?? []);
  const title = incoming.find(({ entry }) => entry.assignment)?.entry.assignment;
  const isRetitled = ({ before, now: { entry } }: Returning): unknown =>
    before.work?.facts.assignment && entry.assignment && !titles.includes(entry.assignment);
  return most(isRetitled) ? say.titled(titles[0], title ?? "") : undefined;
}

/** Gives the record to go on from. Another assignment takes the folder over only if it would inherit nothing. */
export async function checkSameAssignment(
  record: ClassRecord | undefined,
  incoming: Survey[],
  layout: Layout,
  request: GradeRequest,
): Promise<{ record?: ClassRecord; notices: string[] }> {
  const { out, manual, language, recalled } = request;
  const messages = memoryMessages[language];
  const sign = record && evidence(record, incoming, layout, request);
  if (!sign) return { record, notices: [] };
  const isNewFile = recalled.options.manual !== undefined && hasChanged("manual", recalled);
  if (manual !== undefined && !isNewFile && (await holdsManualInput(manual, language)))
    throw new UsageError(messages.otherAssignment(out, sign, messages.manualMarksOf(manual)));
  // The same work with other exercises is a correction of --exercise.
  if (isSameWork(record, incoming)) return { record, notices: [] };
  const inherited = ownOptions.filter((name) => recalled.repeated.includes(name)).map((name) => `--${flagOf(name)}`);
  if (inherited.length > 0) throw new UsageError(messages.otherAssignment(out, sign, inherited.join(", ")));
  return { notices: [messages.takenOver(sign)] };
}
