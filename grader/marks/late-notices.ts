// What the teacher should hear of times and penalties.
import type { Language } from "../base/language.ts";
import { formatNumber } from "../base/numbers.ts";
import type { Timing } from "../judge/result.ts";
import { formatTime } from "./dates.ts";
import { type Deadline, hasLaterExtension } from "./deadline.ts";
import type { Student } from "./enrol.ts";
import { noticeAbout } from "./labels.ts";
import type { ManualInput } from "./manual.ts";
import { lateMessages } from "./messages/lateness.ts";

type Timed = Student & { timing?: Timing; manualInput?: ManualInput };

const idleDays = 14;

/** A class hands in around its deadline, so most of it is late, or all of it long before, only when that is wrong. */
function deadlineNotices(students: Timed[], deadline: Deadline): string[] {
  const { language, zone } = deadline.dateSettings;
  const messages = lateMessages[language];
  const timed = students.filter(({ timing }) => timing?.submitted);
  const late = timed.filter(({ timing }) => timing?.daysLate);
  const isMost = late.length > Math.max(3, timed.length / 2) || (late.length > 1 && late.length === timed.length);
  const overruled = late.filter((student) => hasLaterExtension(student, student.manualInput ?? {}, deadline));
  const longBefore = deadline.due.minus({ days: idleDays }).toMillis();
  const isFarOff = timed.length > 1 && timed.every(({ timing }) => Date.parse(timing?.submitted ?? "") < longBefore);
  const { percentPerDay } = deadline;
  const early = timed.filter(({ manualInput }) => manualInput?.extension && manualInput.extension < deadline.due);
  return [
    ...(isMost ? [messages.mostLate(late.length, timed.length, formatTime(deadline.due, language), zone)] : []),
    ...(isFarOff ? [messages.farOff(idleDays, formatTime(deadline.due, language))] : []),
    ...(percentPerDay > 0 && percentPerDay < 1 ? [messages.tinyPenalty(formatNumber(percentPerDay, language))] : []),
    ...noticeAbout(early, messages.earlyExtension),
    ...noticeAbout(overruled, messages.laterExtension),
  ];
}

export function timingNotices(students: Timed[], deadline: Deadline | undefined, language: Language): string[] {
  const messages = lateMessages[language];
  const untimed = students.filter(({ timing, entry }) => timing?.source === "unknown" && !entry?.late);
  const flagged = students.filter(({ timing, entry }) => entry?.late && !timing?.submitted);
  const unused = students.filter(({ entry, timing, manualInput }) => entry && !timing && manualInput?.extension);
  const cutOff = students.filter(({ timing }) => timing?.rule === "cutoff");
  return [
    ...(deadline ? deadlineNotices(students, deadline) : []),
    ...noticeAbout(cutOff, messages.pastCutoff),
    ...noticeAbout(untimed, messages.untimed),
    ...noticeAbout(flagged, (names) => messages.flaggedLate(flagged[0].entry?.platform ?? "", names)),
    ...noticeAbout(unused, messages.extensionsUnused),
  ];
}
