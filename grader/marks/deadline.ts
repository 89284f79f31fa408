import type { DateTime } from "luxon";
import { formatNumber } from "../base/numbers.ts";
import type { Timing } from "../judge/result.ts";
import { type DateSettings, formatTime, parseTime } from "./dates.ts";
import type { Student } from "./enrol.ts";
import type { ManualInput } from "./manual.ts";
import { markingMessages } from "./messages/marking.ts";
import type { Person } from "./roster.ts";
import { rowError } from "./sheet.ts";

export interface Deadline {
  due: DateTime<true>;
  /** The percentage of the score taken off for each started period of 24 hours. */
  percentPerDay: number;
  dateSettings: DateSettings;
  /** Named in errors. */
  rosterFile?: string;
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
  manualInput: ManualInput | undefined,
  deadline: Deadline,
): { source: Timing["source"]; time?: DateTime<true> } {
  if (manualInput?.submitted) return { source: "teacher", time: manualInput.submitted };
  const listed = latest(rosterTimes(student.people, ({ submitted }) => (submitted ? [submitted] : []), deadline));
  if (listed) return { source: "worksheet", time: listed };
  const downloaded = parseTime(student.entry?.submittedAt ?? "", deadline.dateSettings);
  return typeof downloaded === "string" ? { source: "unknown" } : { source: "download", time: downloaded };
}

export function timingOf(student: Student, manualInput: ManualInput | undefined, deadline: Deadline): Timing {
  const { language, zone } = deadline.dateSettings;
  const messages = markingMessages[language];
  const granted = rosterTimes(student.people, ({ extensions }) => extensions, deadline);
  const due = manualInput?.extension ?? latest([deadline.due, ...granted]) ?? deadline.due;
  const extended = due > deadline.due;
  const { source, time } = findSubmitted(student, manualInput, deadline);
  const daysLate = time && time > due ? Math.ceil(time.diff(due).as("hours") / 24) : 0;
  // A mark that the teacher gave for the whole work is final.
  const percent = manualInput?.overall?.mark === undefined ? Math.min(100, daysLate * deadline.percentPerDay) : 0;
  const rounded = Math.round(percent * 100) / 100;
  const sentences = [
    messages.due(formatTime(due, language), zone, extended),
    time && source !== "unknown" ? messages.submitted(formatTime(time, language), source) : messages.timeUnknown,
    ...(daysLate > 0 ? [messages.late(daysLate, rounded > 0 ? formatNumber(rounded, language) : undefined)] : []),
  ];
  return {
    deadline: due.toISO({ suppressMilliseconds: true }),
    extended,
    submitted: time?.toISO({ suppressMilliseconds: true }),
    source,
    daysLate,
    penalty: Math.round(percent * 100) / 10_000,
    summary: sentences.join(" "),
  };
}
