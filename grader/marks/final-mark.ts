import type { ExerciseResult, ManualMark, StudentResult, Timing } from "../judge/result.ts";
import { roundScore } from "../judge/score.ts";
import type { ManualEntry, ManualInput } from "./manual.ts";

/** All that bears on one student's mark besides the verdicts. */
export interface MarkInputs {
  outOf: number;
  manualInput?: ManualInput;
  timing?: Timing;
  absent: boolean;
  /** No work could be seen, so a zero would be a guess: there is a mark only if the teacher gives one. */
  withheld: boolean;
}

function manualMark(manualEntry: ManualEntry, automatic: number | null): ManualMark {
  const { mark, comment, outdated } = manualEntry;
  return { overridden: mark !== undefined, automatic, comment, outdated };
}

function overrule(exercise: ExerciseResult, manualEntry: ManualEntry | undefined): ExerciseResult {
  if (!manualEntry) return exercise;
  const score = manualEntry.mark === undefined ? exercise.score : roundScore(manualEntry.mark);
  return { ...exercise, score, manual: manualMark(manualEntry, exercise.score) };
}

/** Applies, in this order: manual marks on exercises, the late penalty, the scale, a manual mark on the whole. */
export function finalMark(scored: StudentResult, inputs: MarkInputs): StudentResult {
  const { outOf, manualInput, timing, absent, withheld } = inputs;
  const exercises = scored.exercises.map((exercise) => overrule(exercise, manualInput?.exercises.get(exercise.id)));
  const complete = exercises.every(({ score }) => score !== null);
  const score = complete ? roundScore(exercises.reduce((sum, { score }) => sum + (score ?? 0), 0)) : null;
  const blank = score === null || (withheld && !exercises.some(({ manual }) => manual?.overridden));
  const automatic = blank ? null : roundScore((score * (1 - (timing?.penalty ?? 0)) * outOf) / (scored.maxScore || 1));
  const overall = manualInput?.overall;
  const value = overall?.mark === undefined ? automatic : roundScore(overall.mark);
  const mark = { value, outOf, manual: overall && manualMark(overall, automatic) };
  const { exercises: _, ...summary } = scored;
  return { ...summary, score, mark, absent: absent || undefined, timing, exercises };
}

/** Whether the teacher gave the mark, or the score of any exercise. */
export function hasManualMark({ mark, exercises }: StudentResult): boolean {
  return [mark, ...exercises].some((part) => part?.manual?.overridden);
}

/** Whether a person has yet to look at this exercise. */
export function awaitsReview({ needsReview, ambiguous, manual }: ExerciseResult): boolean {
  return Boolean(needsReview || ambiguous) && !manual?.overridden;
}
