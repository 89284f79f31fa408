import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import type { ExerciseResult } from "../../judge/result.ts";
import { classPageMessages } from "../messages/pages.ts";
import { markOf, statusGroupOf } from "../statuses.ts";
import { type Mention, mention, type Person } from "./class-people.ts";
import { type FunctionVerdict, verdictOf } from "./exercise-view.ts";

interface GridCell extends FunctionVerdict {
  /** Only failures link to their details: a link in every cell would double the page. */
  href?: string;
  manual?: string;
}

export interface StudentRow extends Mention {
  id: string;
  mark: string;
  tags: { text: string; title?: string }[];
  /** What the script sorts by: the mark, then each exercise. Empty where there is none. */
  sortKeys: string;
  cells: (GridCell | undefined)[];
}

function cell(person: Person, exercise: ExerciseResult, language: Language): GridCell {
  return {
    ...verdictOf(exercise, language),
    href: statusGroupOf(exercise) === "failed" ? mention(person, exercise.id).href : undefined,
    manual: exercise.manual?.overridden ? formatNumber(exercise.score ?? 0, language) : undefined,
  };
}

/** Among zeros, an attempt ranks above no attempt. */
function sortKey(exercise: ExerciseResult | undefined): number | null {
  if (!exercise) return null;
  return exercise.score === 0 && statusGroupOf(exercise) === "untouched" ? -1 : exercise.score;
}

export function studentRow(person: Person, exerciseIds: string[], language: Language): StudentRow {
  const words = classPageMessages[language];
  const { student } = person;
  const { absent, timing, mark } = student;
  const { value } = markOf(student);
  const byId = new Map(absent ? [] : student.exercises.map((exercise) => [exercise.id, exercise]));
  const exercises = exerciseIds.map((id) => byId.get(id));
  return {
    ...mention(person),
    id: student.id,
    mark: value === null ? "–" : formatNumber(value, language),
    tags: [
      ...(absent ? [{ text: student.workNotFound ? words.workNotFound : words.absent }] : []),
      ...(timing?.daysLate ? [{ text: words.late(timing.daysLate), title: timing.summary }] : []),
      ...(mark?.manual?.overridden ? [{ text: words.manual, title: mark.manual.comment }] : []),
    ],
    sortKeys: [value, ...exercises.map(sortKey)].join(","),
    cells: exercises.map((exercise) => exercise && cell(person, exercise, language)),
  };
}
