// Reads and checks everything that the teacher supplied, before any code runs.
import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { formatNumber } from "../base/numbers.ts";
import type { ClassIntake, Layout } from "../intake/submission.ts";
import type { Timing } from "../judge/result.ts";
import { type DateSettings, dateSettingsFor, parseTime } from "./dates.ts";
import { type Deadline, timingOf } from "./deadline.ts";
import { enrol, noticeAbout, type Student } from "./enrol.ts";
import { type ManualInput, readManual } from "./manual.ts";
import { markingMessages } from "./messages/marking.ts";
import { type Roster, type RosterFormat, readRoster } from "./roster.ts";
import { cellText } from "./sheet.ts";

export interface MarkingOptions {
  roster?: string;
  column?: string;
  outOf?: number;
  manual?: string;
  deadline?: string;
  latePenalty?: number;
  timezone?: string;
  absentZero?: boolean;
}

export interface PlannedStudent extends Student {
  manualInput?: ManualInput;
  timing?: Timing;
}

export interface MarkingPlan {
  students: PlannedStudent[];
  roster?: Roster;
  outOf: number;
  notices: string[];
}

export interface Points {
  /** Of every exercise of the course. */
  byExercise: Map<string, number>;
  /** Of those graded in this run. */
  total: number;
}

function readDeadline(options: MarkingOptions, dateSettings: DateSettings): Deadline | undefined {
  if (options.deadline === undefined) {
    if (options.latePenalty !== undefined)
      throw new UsageError(markingMessages[dateSettings.language].penaltyNeedsDeadline);
    return undefined;
  }
  const due = parseTime(options.deadline, dateSettings);
  if (typeof due === "string") throw new UsageError(`--deadline: ${due}`);
  return { due, percentPerDay: options.latePenalty ?? 0, dateSettings, rosterFile: options.roster };
}

function timingNotices(students: PlannedStudent[], { platform = "" }: Layout, language: Language): string[] {
  const messages = markingMessages[language];
  const untimed = students.filter(({ timing, entry }) => timing?.source === "unknown" && !entry?.late);
  const flagged = students.filter(({ timing, entry }) => entry?.late && !timing?.submitted);
  const unused = students.filter(({ entry, timing, manualInput }) => entry && !timing && manualInput?.extension);
  return [
    ...noticeAbout(untimed, messages.untimed),
    ...noticeAbout(flagged, (names) => messages.flaggedLate(platform, names)),
    ...noticeAbout(unused, messages.extensionsUnused),
  ];
}

function rosterNotices(roster: Roster, students: Student[], outOf: number, language: Language): string[] {
  const messages = markingMessages[language];
  const marked = students
    .flatMap(({ entry, people }) => (entry ? people : []))
    .filter(({ row }) => /\d/.test(cellText(row, roster.markColumn)));
  const rescaled = roster.outOf !== undefined && roster.outOf !== outOf ? [formatNumber(roster.outOf, language)] : [];
  return [...noticeAbout(marked, messages.alreadyMarked), ...rescaled.map(messages.otherMaximum)];
}

export async function planMarking(
  intake: ClassIntake,
  points: Points,
  options: MarkingOptions,
  formats: RosterFormat[],
  language: Language,
): Promise<MarkingPlan> {
  const dateSettings = dateSettingsFor(options.timezone, language);
  const deadline = readDeadline(options, dateSettings);
  const roster =
    options.roster === undefined ? undefined : await readRoster(options.roster, formats, options.column, language);
  const enrolment = enrol(intake, roster, language);
  const outOf = options.outOf ?? roster?.outOf ?? points.total;
  const context = { students: enrolment.students, points: points.byExercise, outOf, dateSettings };
  const manual = options.manual === undefined ? undefined : await readManual(options.manual, context);
  const students = enrolment.students.map((student): PlannedStudent => {
    const manualInput = manual?.get(student.id);
    return { ...student, manualInput, timing: deadline && student.entry && timingOf(student, manualInput, deadline) };
  });
  const notices = [
    ...enrolment.notices,
    ...(roster ? rosterNotices(roster, students, outOf, language) : []),
    ...timingNotices(students, intake.layout, language),
  ];
  return { students, roster, outOf, notices };
}
