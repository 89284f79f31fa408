// For each exercise: how the class did, and which mistakes it made.
import { groupBy } from "../../base/group-by.ts";
import type { Language } from "../../base/language.ts";
import { formatPercent } from "../../base/numbers.ts";
import type { ExerciseResult } from "../../judge/result.ts";
import { classPageMessages } from "../messages/pages.ts";
import { type StatusGroup, statusGroupOf } from "../statuses.ts";
import { type Mention, mention, type Person } from "./class-people.ts";
import { type FunctionVerdict, verdictOf } from "./exercise-view.ts";

export interface Mistake extends FunctionVerdict {
  /** Set for a known mistake; the others are grouped by status. */
  known?: string;
  hint?: string;
  students: string;
  who: Mention[];
}

export interface ExerciseSummary extends Pick<ExerciseResult, "id" | "title" | "track"> {
  passRate: string;
  passed: number;
  failed: number;
  untouched: number;
  graded: number;
  mistakes: Mistake[];
}

interface Attempt {
  person: Person;
  exercise: ExerciseResult;
}

function mistakesOf(failures: Attempt[], language: Language): Mistake[] {
  return groupBy(failures, ({ exercise }) =>
    exercise.mistake ? `known ${exercise.mistake}` : verdictOf(exercise, language).label,
  )
    .map(([, same]) => {
      const { exercise } = same[0];
      return {
        ...verdictOf(exercise, language),
        known: exercise.mistake,
        hint: exercise.mistake && exercise.hint,
        students: classPageMessages[language].studentCount(same.length),
        who: same.map(({ person }) => mention(person, exercise.id)),
      };
    })
    .sort((a, b) => b.who.length - a.who.length);
}

export function summariseExercises(people: Person[], language: Language): ExerciseSummary[] {
  const attempts = people.flatMap((person) => person.student.exercises.map((exercise) => ({ person, exercise })));
  return groupBy(attempts, ({ exercise }) => exercise.id).map(([id, all]) => {
    const having = (group: StatusGroup): Attempt[] =>
      all.filter(({ person, exercise }) => !person.student.absent && statusGroupOf(exercise) === group);
    const failures = having("failed");
    const [passed, untouched] = [having("passed").length, having("untouched").length];
    const graded = passed + failures.length + untouched;
    const { title, track } = all[0].exercise;
    const passRate = graded > 0 ? formatPercent(passed / graded, language) : "–";
    const mistakes = mistakesOf(failures, language);
    return { id, title, track, passRate, passed, failed: failures.length, untouched, graded, mistakes };
  });
}

/** The known mistakes that the most students made. */
export function commonestMistakes(summaries: ExerciseSummary[], count: number): (Mistake & { title: string })[] {
  return summaries
    .flatMap(({ title, mistakes }) => mistakes.filter(({ known }) => known).map((mistake) => ({ ...mistake, title })))
    .sort((a, b) => b.who.length - a.who.length)
    .slice(0, count);
}
