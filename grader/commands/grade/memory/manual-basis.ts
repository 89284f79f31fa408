// A manual mark is about the code that the teacher saw. It stays when that changes, and they are told.
import { digest } from "../../../base/digest.ts";
import type { Language } from "../../../base/language.ts";
import { formatNumber, formatScore } from "../../../base/numbers.ts";
import type { StudentResult } from "../../../judge/result.ts";
import { label } from "../../../marks/labels.ts";
import type { ManualEntry } from "../../../marks/manual.ts";
import type { PlannedStudent } from "../../../marks/plan.ts";
import { memoryMessages } from "./messages.ts";
import type { Basis, StudentRecord } from "./record.ts";

/** No exercise has these ids. */
const subjects = { whole: "(whole)", time: "(submitted)" };

/** Something that the teacher wrote about one student. */
export interface Decision {
  /** An exercise's id, the whole work or the time of submission. */
  subject: string;
  entry: ManualEntry;
  basis: Basis;
  /** The exercises that it bears on in this run. */
  exercises: string[];
}

function entriesOf({ manualInput }: PlannedStudent): [string, ManualEntry][] {
  const { overall, exercises = [], submittedWritten: written } = manualInput ?? {};
  const entries = new Map<string, ManualEntry>(exercises);
  if (overall) entries.set(subjects.whole, overall);
  if (written) entries.set(subjects.time, { written });
  return [...entries];
}

/** What is new in the file was written with the last run's pages at hand, even if this run brings other code. */
function newBasis(
  entry: ManualEntry,
  exercises: string[],
  code: Record<string, string>,
  before?: StudentRecord,
): Basis {
  const basis = { written: digest(entry.written), exercises, maximum: entry.maximum };
  if (!before) return { ...basis, code };
  if (before.work || before.standing.absent) return { ...basis, code: before.work?.code ?? {} };
  const verdicts = Object.entries(before.standing.exercises);
  return { ...basis, statuses: Object.fromEntries(verdicts.map(([id, { status }]) => [id, status])) };
}

/** Also marks as outdated the entries whose code has changed, for the student's page. */
export function decisionsOn(
  student: PlannedStudent,
  code: Record<string, string>,
  graded: string[],
  before: StudentRecord | undefined,
): Decision[] {
  return entriesOf(student).map(([subject, entry]) => {
    const exercises = Object.values(subjects).includes(subject) ? graded : [subject];
    const known = before?.bases[subject];
    // A time is given along with the work that it dates.
    const seen = subject === subjects.time ? undefined : before;
    const basis = known?.written === digest(entry.written) ? known : newBasis(entry, exercises, code, seen);
    entry.outdated = exercises.some((id) => basis.code && basis.code[id] !== code[id]) || undefined;
    return { subject, entry, basis, exercises };
  });
}

function verdictChanged({ basis: { statuses }, exercises }: Decision, result: StudentResult): boolean {
  return result.exercises.some(({ id, status }) => exercises.includes(id) && (statuses?.[id] ?? status) !== status);
}

/** As the record keeps it. While the verdicts hold, the code at hand is taken for the code that the teacher saw. */
export function basisToKeep(decision: Decision, code: Record<string, string>, result: StudentResult): Basis {
  const { basis } = decision;
  return basis.code || verdictChanged(decision, result) ? basis : { ...basis, code, statuses: undefined };
}

function whatChanged(decision: Decision, result: StudentResult, language: Language): string | undefined {
  const { subject, entry, basis, exercises } = decision;
  const say = memoryMessages[language].since;
  if (entry.outdated) return say.code;
  if (subject !== subjects.time && verdictChanged(decision, result)) return say.verdict;
  if (entry.mark === undefined) return undefined;
  if (basis.exercises.join() !== exercises.join()) return say.exercises(basis.exercises.join(", "));
  return basis.maximum && basis.maximum !== entry.maximum
    ? say.scale(formatNumber(basis.maximum, language))
    : undefined;
}

export function outdatedNotices(decisions: Decision[], result: StudentResult, language: Language): string[] {
  const messages = memoryMessages[language];
  return decisions.flatMap((decision) => {
    const { subject, entry } = decision;
    const change = whatChanged(decision, result, language);
    if (!change) return [];
    if (subject === subjects.time) return result.timing ? messages.outdatedTime(label(result)) : [];
    const exercise = result.exercises.find(({ id }) => id === subject);
    if (!exercise && subject !== subjects.whole) return [];
    const [manual, outOf] = exercise ? [exercise.manual, exercise.maxScore] : [result.mark?.manual, result.mark?.outOf];
    const score = (value: number | null | undefined): string => formatScore(value ?? null, outOf ?? 0, language);
    const given = entry.mark === undefined ? undefined : score(entry.mark);
    return messages.outdatedMark(label(result), exercise?.id, given, change, score(manual?.automatic));
  });
}
