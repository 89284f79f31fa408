// Who gets a 0 from --absent-zero. It never replaces a mark, and never stands for work that exists.
import type { Language } from "../base/language.ts";
import type { Student } from "./enrol.ts";
import { label, noticeAbout } from "./labels.ts";
import type { ManualInput } from "./manual.ts";
import { markingMessages } from "./messages/marking.ts";
import { parseNumber } from "./text.ts";

export type Absence = "zero" | "marked" | "sent" | "excused";

/** `hadWork`: an earlier run graded work of theirs. */
export function absenceOf({ people }: Student, hadWork: boolean): Absence {
  if (people.some(({ flags }) => flags.includes("excused"))) return "excused";
  if (people.some(({ mark }) => mark !== undefined && parseNumber(mark) !== 0)) return "marked";
  return hadWork || people.some(({ flags }) => flags.includes("sent")) ? "sent" : "zero";
}

export function absenceNotices(
  students: (Student & { absence?: Absence; manualInput?: ManualInput })[],
  language: Language,
): string[] {
  const messages = markingMessages[language];
  const having = (wanted: Absence): typeof students =>
    students.filter(({ absence, manualInput }) => absence === wanted && manualInput?.overall?.mark === undefined);
  const marked = having("marked").map((student) => `${label(student)}, ${student.people[0].mark}`);
  const unmatched = students.some(({ entry, people }) => entry && people.length === 0);
  const extended = having("zero").filter(({ manualInput }) => manualInput?.extension);
  return [
    ...(marked.length > 0 ? [messages.noZero.marked(marked.join("; "))] : []),
    ...noticeAbout(having("sent"), messages.noZero.sent),
    ...noticeAbout(unmatched ? having("zero") : [], messages.zeroInDoubt),
    ...noticeAbout(extended, messages.zeroDespiteExtension),
  ];
}
