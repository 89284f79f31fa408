// The marks that a roster already has, beside those that Motif gives.
import { groupBy } from "../base/group-by.ts";
import type { Language } from "../base/language.ts";
import { formatNumber } from "../base/numbers.ts";
import type { StudentResult } from "../judge/result.ts";
import { label } from "./labels.ts";
import { markingMessages } from "./messages/marking.ts";
import type { PlannedStudent } from "./plan.ts";
import type { Person, Roster } from "./roster.ts";
import { markFor } from "./roster-marks.ts";
import { parseNumber } from "./text.ts";

export function isAmong(written: string, marks: (number | undefined)[]): boolean {
  return marks.some((mark) => Math.abs((parseNumber(written) ?? Number.NaN) - (mark ?? Number.NaN)) < 0.005);
}

/** The row's own mark, unless it is the one that `result` earns. */
export function otherMarkOf({ mark }: Person, result: StudentResult, roster: Roster): string | undefined {
  return mark === undefined || isAmong(mark, [markFor(result, roster)]) ? undefined : mark;
}

/** `results` are in the order of `students`. `left` are the rows that the file to upload leaves as they are. */
export function listedMarkNotices(
  { roster, students }: { roster: Roster; students: PlannedStudent[] },
  results: StudentResult[],
  left: Set<Person>,
  language: Language,
): string[] {
  const messages = markingMessages[language];
  const differing = students.flatMap(({ people, given }, at) =>
    people.flatMap((person) => {
      const { mark: written, flags } = person;
      const mark = markFor(results[at], roster);
      if (written === undefined || mark === undefined || isAmong(written, [mark]) || flags.includes("excused"))
        return [];
      const number = parseNumber(written);
      const [theirs, ours] = [
        number === undefined ? written : formatNumber(number, language),
        formatNumber(mark, language),
      ];
      const fate = left.has(person) ? "left" : isAmong(written, given) ? "updated" : "replaced";
      const text =
        fate === "left" ? messages.leftMark(label(person), theirs, ours) : `${label(person)} ${theirs} → ${ours}`;
      return { fate, text } as const;
    }),
  );
  return groupBy(differing, ({ fate }) => fate).map(([fate, marks]) =>
    messages.listedMarks[fate](marks.map(({ text }) => text).join("; ")),
  );
}
