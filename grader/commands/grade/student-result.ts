import type { Course, Exercise } from "../../course/course.ts";
import type { Submission } from "../../intake/submission.ts";
import { linkPrerequisites } from "../../judge/prerequisites.ts";
import type { ExerciseResult, GradedStudent, StudentResult } from "../../judge/result.ts";
import { scoreStudent } from "../../judge/score.ts";
import { shownFiles } from "../../judge/shown-files.ts";
import { finalMark } from "../../marks/final-mark.ts";
import { otherMarkOf } from "../../marks/listed-marks.ts";
import type { MarkingPlan, PlannedStudent } from "../../marks/plan.ts";
import type { Roster } from "../../marks/roster.ts";
import { pagePath } from "./page-name.ts";
import type { SavedStudent } from "./store/saved-results.ts";

export interface Marking {
  course: Course;
  exercises: Exercise[];
  plan: Pick<MarkingPlan, "outOf" | "roster">;
}

/** By the roster, else by what the download says of them. */
function peopleBehind(
  student: PlannedStudent,
  result: StudentResult,
  roster: Roster | undefined,
): StudentResult["people"] {
  const { people, entry, name } = student;
  if (roster && people.length > 0) {
    return people.map((person) => ({
      name: person.name,
      identifiers: person.identifiers,
      otherMark: otherMarkOf(person, result, roster),
    }));
  }
  const { members = [{ name, email: entry?.email, sid: entry?.sid }], username } = entry ?? {};
  const signed = members.map(({ name, email, sid }) => ({
    name,
    identifiers: [sid, username, email].filter((each) => each !== undefined),
  }));
  return signed.some(({ identifiers }) => identifiers.length > 0) ? signed : undefined;
}

/** From saved verdicts to the student's line of results.json. Runs no code. */
export function studentResult(
  student: PlannedStudent,
  saved: SavedStudent,
  withheld: boolean,
  { course, exercises, plan: { outOf, roster } }: Marking,
): StudentResult {
  const verdicts = new Map(saved.exercises.map(({ result }) => [result.id, result]));
  const unscored: StudentResult = {
    id: student.id,
    name: student.name,
    score: null,
    maxScore: 0,
    report: pagePath(student),
    problems: saved.problems,
    unplaced: saved.unplaced,
    exercises: exercises.map(({ id }) => {
      const verdict = verdicts.get(id);
      if (!verdict) throw new Error(`The grader gave no verdict on ${id}.`);
      return verdict;
    }),
  };
  const scored = scoreStudent(linkPrerequisites(unscored, exercises), course.settings);
  const { manualInput, timing, entry } = student;
  const marked = finalMark(scored, { outOf, manualInput, timing, absent: !entry, withheld });
  const workNotFound = !entry && (student.doubtful || student.people.some(({ flags }) => flags.includes("sent")));
  return { ...marked, workNotFound: workNotFound || undefined, people: peopleBehind(student, marked, roster) };
}

export function withSources(result: StudentResult, saved: SavedStudent, submission: Submission): GradedStudent {
  const replays = saved.exercises.flatMap(({ result: { id }, replay }) => (replay ? [[id, replay] as const] : []));
  const sources = shownFiles(
    submission.files,
    result.exercises,
    replays.map(([, replay]) => replay),
  );
  return { result, sources, replays: Object.fromEntries(replays) };
}

/**
 * Gives a function that keeps of a result only what the class page and the CSV files show. Most students' verdicts
 * are then alike, and are held once.
 */
export function summarizer(): (result: StudentResult) => StudentResult {
  const shared = new Map<string, ExerciseResult>();
  const summary = (exercise: ExerciseResult): ExerciseResult => {
    const { counterexample, cost, warnings, location, file, notes, ...kept } = exercise;
    const verdict = exercise.ambiguous ? { ...kept, file, notes } : kept;
    const key = JSON.stringify(verdict);
    const known = shared.get(key) ?? verdict;
    shared.set(key, known);
    return known;
  };
  return (result) => ({ ...result, exercises: result.exercises.map(summary) });
}
