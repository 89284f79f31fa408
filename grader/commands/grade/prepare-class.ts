// Settles who is in the class and all that bears on their marks. It runs no code and writes nothing.
import { stat } from "node:fs/promises";
import { inParallel } from "../../base/concurrency.ts";
import type { KnownNames } from "../../intake/sections.ts";
import type { ClassIntake } from "../../intake/submission.ts";
import { pointsFor } from "../../judge/score.ts";
import type { Student } from "../../marks/enrol.ts";
import { type ClassToMark, type MarkingPlan, type PlannedStudent, planMarking } from "../../marks/plan.ts";
import type { Roster } from "../../marks/roster.ts";
import { heldClass, type JoinedClass, joinClass, type Member } from "./memory/join-class.ts";
import { checkListedTime, type TimeCheck } from "./memory/listed-time.ts";
import { type Decision, decisionsOn } from "./memory/manual-basis.ts";
import { type ClassRecord, readRecord, type StudentRecord } from "./memory/record.ts";
import { recordFromResults } from "./memory/record-from-results.ts";
import { checkSameAssignment } from "./memory/same-assignment.ts";
import type { GradeRequest } from "./request.ts";
import { pathFrom } from "./store/options-file.ts";
import { refusePooled, type Surveyor, surveyor } from "./survey.ts";

/** A student of this run, with what the folder knew of them. */
export interface TrackedStudent extends PlannedStudent, TimeCheck {
  member?: Member;
  before?: StudentRecord;
  decisions: Decision[];
}

export interface PreparedClass extends JoinedClass {
  plan: Omit<MarkingPlan, "students"> & { students: TrackedStudent[] };
  /** That of the last run, unless this is the assignment's first. */
  record?: ClassRecord;
}

const readAtOnce = 4;

/** One who had sent nothing, or whose work is gone, is known by their roster row. */
function historyFinder(
  members: Member[],
  record: ClassRecord | undefined,
): (student: Student) => Pick<TrackedStudent, "member" | "before"> {
  const byEntry = new Map(members.map((member) => [member.entry, member]));
  const claimed = new Set(members.map(({ before }) => before));
  const unclaimed = record?.students.filter((student) => !claimed.has(student)) ?? [];
  const byRow = new Map(unclaimed.flatMap((student) => student.people.map((id) => [id, student] as const)));
  return ({ entry, people }) => {
    const member = entry && byEntry.get(entry);
    return { member, before: member?.before ?? byRow.get(people[0]?.id) };
  };
}

/** The download's students and those whom the folder keeps, with the record to go on from. */
async function gatherClass(
  request: GradeRequest,
  intake: ClassIntake | undefined,
  roster: Roster | undefined,
  survey: Surveyor,
): Promise<JoinedClass & { record?: ClassRecord }> {
  const { input, out, language } = request;
  const found = (await readRecord(out, language)) ?? (await recordFromResults(out));
  if (!intake || input === undefined) {
    const held = await heldClass(found, request, survey);
    return { ...held, ...(await checkSameAssignment(found, held.members, held.intake.layout, request)) };
  }
  const surveys = await inParallel(intake.students, readAtOnce, survey);
  refusePooled(surveys, request);
  const { record, notices } = await checkSameAssignment(found, surveys, intake.layout, request);
  const download = { path: pathFrom(out, input), stamp: (await stat(input)).mtimeMs };
  const joined = await joinClass(record, { intake, download, surveys }, { request, roster, survey });
  return { ...joined, record, notices: [...notices, ...joined.notices] };
}

export async function prepareClass(
  request: GradeRequest,
  intake: ClassIntake | undefined,
  roster: Roster | undefined,
  known: KnownNames,
): Promise<PreparedClass> {
  const { course, exercises, language } = request;
  const { record, ...joined } = await gatherClass(request, intake, roster, surveyor(request, known));

  const historyOf = historyFinder(joined.members, record);
  const graded = exercises.map(({ id }) => id);
  const points = new Map(course.exercises.map(({ id }) => [id, pointsFor(id, course.settings)]));
  const pastOf: ClassToMark["pastOf"] = (student, dateSettings) => {
    const { member, before } = historyOf(student);
    const heldTime = member && checkListedTime(student, member, dateSettings).heldTime;
    return before && { ...before, formerIds: [before.id, ...before.formerIds], heldTime };
  };
  const plan = await planMarking({ intake: joined.intake, roster, points, graded, pastOf }, request, language);
  const students = plan.students.map((student): TrackedStudent => {
    const { member, before } = historyOf(student);
    const decisions = decisionsOn(student, member?.code ?? {}, graded, before);
    return {
      ...student,
      ...(member && checkListedTime(student, member, plan.dateSettings)),
      member,
      before,
      decisions,
    };
  });
  return { ...joined, plan: { ...plan, students }, record };
}
