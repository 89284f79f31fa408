// Reads and checks everything that the teacher supplied, before any code runs.
import type { DateTime } from "luxon";
import type { Language } from "../base/language.ts";
import { formatNumber } from "../base/numbers.ts";
import type { ClassIntake } from "../intake/submission.ts";
import type { Timing } from "../judge/result.ts";
import { roundScore } from "../judge/score.ts";
import { type Absence, absenceNotices, absenceOf } from "./absences.ts";
import { type DateOrder, type DateSettings, dateSettingsFor } from "./dates.ts";
import { timingOf } from "./deadline.ts";
import { enrol, type Student } from "./enrol.ts";
import { noticeAbout } from "./labels.ts";
import { timingNotices } from "./late-notices.ts";
import { type LateOptions, readLatePolicy } from "./late-policy.ts";
import { type ManualInput, readManual } from "./manual.ts";
import { markingMessages } from "./messages/marking.ts";
import type { Roster } from "./roster.ts";

export interface MarkingOptions extends LateOptions {
  roster?: string;
  column?: string;
  outOf?: number;
  manual?: string;
  timezone?: string;
  dateOrder?: DateOrder;
  absentZero?: boolean;
}

export interface PlannedStudent extends Student {
  manualInput?: ManualInput;
  timing?: Timing;
  /** Under --absent-zero, of a student who sent nothing. */
  absence?: Absence;
  /** The marks that earlier files to upload gave them. */
  given: number[];
}

export interface MarkingPlan {
  students: PlannedStudent[];
  roster?: Roster;
  outOf: number;
  dateSettings: DateSettings;
  notices: string[];
}

/** What earlier runs knew of a student. */
export interface Past {
  formerIds: string[];
  hadWork: boolean;
  given: number[];
  heldTime?: DateTime<true>;
}

export interface ClassToMark {
  intake: ClassIntake;
  roster?: Roster;
  /** Of every exercise of the course. */
  points: Map<string, number>;
  /** The ids of those graded in this run. */
  graded: string[];
  pastOf?(student: Student, dateSettings: DateSettings): Past | undefined;
}

/** More than work together on one assignment. */
const largestGroup = 6;

function planNotices({ students, roster, outOf }: MarkingPlan, graded: string[], language: Language): string[] {
  const messages = markingMessages[language];
  const rescaled = roster?.outOf !== undefined && roster.outOf !== outOf ? [formatNumber(roster.outOf, language)] : [];
  const crowds = students.filter(
    ({ people, entry }) => entry?.mayBeSection || (people.length > largestGroup && !entry?.platform),
  );
  const named = new Set(students.flatMap(({ manualInput }) => [...(manualInput?.exercises.keys() ?? [])]));
  const unused = [...named].filter((id) => !graded.includes(id));
  return [
    ...rescaled.map(messages.otherMaximum),
    ...noticeAbout(crowds, messages.maybeSections),
    ...(roster?.passedOver ? [messages.columnPassedOver(roster.passedOver, roster.markHeading)] : []),
    ...(unused.length > 0 ? [messages.unusedRows(unused.join(", "))] : []),
  ];
}

export async function planMarking(
  { intake, roster, points, graded, pastOf }: ClassToMark,
  options: MarkingOptions,
  language: Language,
): Promise<MarkingPlan> {
  const dateSettings = dateSettingsFor(options.timezone, language, options.dateOrder);
  const policy = readLatePolicy(options, dateSettings);
  const deadline = policy && { ...policy, dateSettings, rosterFile: options.roster };
  const enrolment = enrol(intake, roster, language);
  const pasts = new Map(enrolment.students.map((student) => [student, pastOf?.(student, dateSettings)]));
  const outOf =
    options.outOf ?? roster?.outOf ?? roundScore(graded.reduce((sum, id) => sum + (points.get(id) ?? 0), 0));
  const formerIds = (student: Student): string[] => pasts.get(student)?.formerIds ?? [];
  const context = { students: enrolment.students, formerIds, points, outOf, dateSettings };
  const manual = options.manual === undefined ? undefined : await readManual(options.manual, context);
  const students = enrolment.students.map((student): PlannedStudent => {
    const [manualInput, past] = [manual?.get(student.id), pasts.get(student)];
    const timing = deadline && student.entry && timingOf(student, { ...manualInput, held: past?.heldTime }, deadline);
    const absence =
      options.absentZero && !student.entry && !student.doubtful
        ? absenceOf(student, past?.hadWork ?? false)
        : undefined;
    return { ...student, manualInput, timing, absence, given: past?.given ?? [] };
  });
  const plan: MarkingPlan = { students, roster, outOf, dateSettings, notices: enrolment.notices };
  if (roster && !roster.ownList && (roster.outOf ?? options.outOf) === undefined)
    plan.notices.push(markingMessages[language].noMaximum(roster.platform, formatNumber(outOf, language)));
  plan.notices.push(
    ...planNotices(plan, graded, language),
    ...absenceNotices(students, language),
    ...timingNotices(students, deadline, language),
  );
  return plan;
}
