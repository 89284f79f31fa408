import type { ExerciseResult, ManualMark, StudentResult, Timing } from "../judge/result.ts";
import { roundScore } from "../judge/score.ts";
import type { Decisions, Ruling } from "./manual.ts";

/** All that bears on one student's mark besides the verdicts. */
export interface Circumstances {
  outOf: number;
  decisions?: Decisions;
  timing?: Timing;
  absent: boolean;
  /** No work could be seen, so a zero would be a guess: there is a mark only if the teacher gives one. */
  withheld: boolean;
}

function manualMark(ruling: Ruling, automatic: number | null): ManualMark {
  return { overridden: ruling.mark !== undefined, automatic, comment: ruling.comment };
}

function overrule(exercise: ExerciseResult, ruling: Ruling | undefined): ExerciseResult {
  if (!ruling) return exercise;
  const score = ruling.mark === undefined ? exercise.score : roundScore(ruling.mark);
  return { ...exercise, score, manual: manualMark(ruling, exercise.score) };
}

/** Applies, in this order: manual marks on exercises, the late penalty, the scale, a manual mark on the whole. */
export function finalMark(scored: StudentResult, circumstances: Circumstances): StudentResult {
  const { outOf, decisions, timing, absent, withheld } = circumstances;
  const exercises = scored.exercises.map((exercise) => overrule(exercise, decisions?.exercises.get(exercise.id)));
  const complete = exercises.every(({ score }) => score !== null);
  const score = complete ? roundScore(exercises.reduce((sum, { score }) => sum + (score ?? 0), 0)) : null;
  const blank = score === null || (withheld && !exercises.some(({ manual }) => manual?.overridden));
  const automatic = blank ? null : roundScore((score * (1 - (timing?.penalty ?? 0)) * outOf) / (scored.maxScore || 1));
  const overall = decisions?.overall;
  const value = overall?.mark === undefined ? automatic : roundScore(overall.mark);
  const mark = { value, outOf, manual: overall && manualMark(overall, automatic) };
  const { exercises: _, ...summary } = scored;
  return { ...summary, score, mark, absent: absent || undefined, timing, exercises };
}
