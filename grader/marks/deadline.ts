import type { DateTime } from "luxon";
import type { Language } from "../base/language.ts";
import { formatNumber } from "../base/numbers.ts";
import type { Timing } from "../judge/result.ts";
import { type DateSettings, formatTime, parseTime } from "./dates.ts";
import type { Student } from "./enrol.ts";
import { type Lateness, type LatePolicy, latenessOf } from "./late-policy.ts";
import type { ManualInput } from "./manual.ts";
import { lateMessages } from "./messages/lateness.ts";
import type { Person } from "./roster.ts";
import { rowError } from "./sheet.ts";

export interface Deadline extends LatePolicy {
  dateSettings: DateSettings;
  /** Named in errors. */
  rosterFile?: string;
}

/** What the teacher, or an earlier run, says of a student's times. */
export interface KnownTimes extends Pick<ManualInput, "submitted" | "extension" | "overall"> {
  /** The roster's time for the work being graded, where the roster now shows that of another submission. */
  held?: DateTime<true>;
}

function rosterTimes(people: Person[], textsOf: (person: Person) => string[], deadline: Deadline): DateTime<true>[] {
  const { dateSettings, rosterFile: file = "" } = deadline;
  return people.flatMap((person) =>
    textsOf(person).map((text) => {
      const time = parseTime(text, dateSettings);
      if (typeof time === "string") throw rowError({ file }, person.row, time, dateSettings.language);
      return time;
    }),
  );
}

function latest(times: DateTime<true>[]): DateTime<true> | undefined {
  return times.toSorted((first, second) => first.toMillis() - second.toMillis()).at(-1);
}

/** Never a file's own date, which says when it was copied and which a student can set. */
function findSubmitted(
  student: Student,
  known: KnownTimes,
  deadline: Deadline,
): { source: Timing["source"]; time?: DateTime<true> } {
  if (known.submitted) return { source: "teacher", time: known.submitted };
  const listed =
    known.held ?? latest(rosterTimes(student.people, ({ submitted }) => (submitted ? [submitted] : []), deadline));
  if (listed) return { source: "worksheet", time: listed };
  const downloaded = parseTime(student.entry?.submittedAt ?? "", deadline.dateSettings);
  return typeof downloaded === "string" ? { source: "unknown" } : { source: "download", time: downloaded };
}

function describeLateness({ days, percent, rule }: Lateness, language: Language): string[] {
  const messages = lateMessages[language];
  if (rule === "grace") return [messages.withinGrace];
  if (rule === "cutoff") return [messages.cutOff];
  const late = days > 0 ? [messages.late(days, percent > 0 ? formatNumber(percent, language) : undefined)] : [];
  return rule === "cap" ? [...late, messages.capped] : late;
}

export function timingOf(student: Student, known: KnownTimes, deadline: Deadline): Timing {
  const { language, zone } = deadline.dateSettings;
  const messages = lateMessages[language];
  const granted = rosterTimes(student.people, ({ extensions }) => extensions, deadline);
  // An extension never brings the deadline forward, as it would once the whole class has been given longer.
  const due = latest([deadline.due, ...(known.extension ? [known.extension] : granted)]) ?? deadline.due;
  const extended = due > deadline.due;
  const { source, time } = findSubmitted(student, known, deadline);
  const byPolicy = latenessOf(time ?? due, due, deadline);
  // A mark that the teacher gave for the whole work is final.
  const lateness: Lateness = known.overall?.mark === undefined ? byPolicy : { days: byPolicy.days, percent: 0 };
  const sentences = [
    messages.due(formatTime(due, language), zone, extended),
    time && source !== "unknown" ? messages.submitted(formatTime(time, language), source) : messages.timeUnknown,
    ...describeLateness(lateness, language),
  ];
  return {
    deadline: due.toISO({ suppressMilliseconds: true }),
    extended,
    submitted: time?.toISO({ suppressMilliseconds: true }),
    source,
    daysLate: lateness.days,
    penalty: Math.round(lateness.percent * 100) / 10_000,
    rule: lateness.rule,
    summary: sentences.join(" "),
  };
}

/** Whether the roster gives the student longer than the manual marks, which come first. */
export function hasLaterExtension({ people }: Student, { extension }: KnownTimes, deadline: Deadline): boolean {
  return (
    extension !== undefined &&
    rosterTimes(people, ({ extensions }) => extensions, deadline).some((time) => time > extension)
  );
}
