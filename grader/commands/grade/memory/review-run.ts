// Sets a finished run beside the last one: what changed, what the teacher should hear of, and the record to keep.
import { DateTime } from "luxon";
import { digest } from "../../../base/digest.ts";
import type { StudentResult } from "../../../judge/result.ts";
import { hasManualMark } from "../../../marks/final-mark.ts";
import { isAmong } from "../../../marks/listed-marks.ts";
import type { Person, Roster } from "../../../marks/roster.ts";
import { markFor } from "../../../marks/roster-marks.ts";
import type { RunHistory } from "../../../report/run-history.ts";
import { describeChangedOptions } from "../options/describe.ts";
import type { PreparedClass, TrackedStudent } from "../prepare-class.ts";
import type { GradeRequest } from "../request.ts";
import { changeBetween } from "./changes.ts";
import { basisToKeep, outdatedNotices } from "./manual-basis.ts";
import { memoryMessages } from "./messages.ts";
import type { ClassRecord, StudentRecord, WorkRecord } from "./record.ts";
import { lostOptionNotices } from "./record-from-results.ts";
import { reviewRoster } from "./review-roster.ts";
import { standingOf } from "./standing.ts";

export interface Marked {
  student: TrackedStudent;
  summary: StudentResult;
  /** The name of the saved copy of their work. */
  savedWork?: string;
}

export interface Review {
  record: ClassRecord;
  /** None after the assignment's first run. */
  history?: RunHistory;
  /** The rows that the file to upload leaves as they are. */
  left: Set<Person>;
  notices: string[];
  advice: string[];
}

const runsKept = 10;

const distinct = <Item>(items: (Item | undefined)[]): Item[] =>
  [...new Set(items)].filter((item) => item !== undefined);

function workRecordOf({ student: { member, listedTime }, savedWork }: Marked): WorkRecord | undefined {
  if (!member || savedWork === undefined) return undefined;
  const { id: _id, name: _name, read: _read, ...facts } = member.entry;
  const { earlier = [], digest: last } = member.before?.work ?? {};
  const replaced = distinct([...earlier, last]).filter((each) => each !== savedWork);
  return { digest: savedWork, earlier: replaced, download: member.download, facts, code: member.code, listedTime };
}

function recordOf(marked: Marked, roster: Roster | undefined): StudentRecord {
  const { id, name, people, member, before, decisions } = marked.student;
  const bases = decisions.map((each) => [each.subject, basisToKeep(each, member?.code ?? {}, marked.summary)]);
  return {
    id,
    name,
    formerIds: distinct([...(before?.formerIds ?? []), before?.id]).filter((former) => former !== id),
    people: people.map((person) => person.id),
    hadWork: member !== undefined || before?.hadWork === true,
    work: workRecordOf(marked),
    sent: member?.sent ?? [],
    standing: standingOf(marked.summary),
    given: distinct([...(before?.given ?? []), roster && markFor(marked.summary, roster)]),
    bases: Object.fromEntries(bases),
  };
}

/** A late download touches nobody else, so a mark that was changed on the platform stays. */
function rowsToLeave({ student: { member, people, given }, summary }: Marked): Person[] {
  if (!member?.kept || hasManualMark(summary)) return [];
  return people.filter((_, at) => {
    const other = summary.people?.[at].otherMark;
    return other !== undefined && !isAmong(other, given);
  });
}

export function reviewRun(prepared: PreparedClass, marked: Marked[], request: GradeRequest, seed: string): Review {
  const { plan, record: last } = prepared;
  const { language, exercises, recalled } = request;
  const students = marked.map((each) => recordOf(each, plan.roster));
  const context = { language, seedChanged: last?.seed !== digest(seed) };
  const followed = new Set(plan.students.map(({ before }) => before));
  const changes = [
    ...students.map((now, at) => changeBetween(marked[at].student.before, now, context)),
    ...(last?.students ?? []).map((before) =>
      followed.has(before) ? undefined : changeBetween(before, undefined, context),
    ),
  ].flatMap((change) => (last && change) || []);
  const run = {
    at: DateTime.now().setZone(plan.dateSettings.zone).toFormat("yyyy-LL-dd HH:mm", { locale: "en" }),
    options: describeChangedOptions(recalled, language),
    changes,
  };
  const runs = [...(changes.length > 0 ? [run] : []), ...(last?.runs ?? [])].slice(0, runsKept);
  const { roster, notices, advice } = reviewRoster(
    prepared,
    marked.map(({ summary }) => summary),
    request,
  );
  const manualIsGone =
    request.manual === undefined && last?.students.some(({ bases }) => Object.keys(bases).length > 0);
  const { id, name, platform } = prepared.intake.layout;
  return {
    record: {
      version: 1,
      exercises: exercises.map((exercise) => exercise.id),
      seed: digest(seed),
      roster,
      layout: { id, name, platform },
      unplaced: prepared.unplaced,
      students,
      runs,
    },
    history: last && { runs, justChanged: changes.length > 0 },
    left: new Set(marked.flatMap(rowsToLeave)),
    notices: [
      ...lostOptionNotices(
        last,
        students.map(({ standing }) => standing),
        language,
      ),
      ...marked.flatMap(({ student, summary }) => outdatedNotices(student.decisions, summary, language)),
      ...(manualIsGone ? [memoryMessages[language].manualGone] : []),
      ...notices,
    ],
    advice,
  };
}
