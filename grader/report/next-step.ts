import type { ExerciseResult } from "../judge/result.ts";
import { inStatusGroup } from "./statuses.ts";

export function prerequisiteOf(exercise: ExerciseResult, exercises: ExerciseResult[]): ExerciseResult | undefined {
  return exercises.find(({ id }) => id === exercise.startWith);
}

/** The first failing exercise, or the one that it builds on; else the first not yet started. */
export function nextStep(exercises: ExerciseResult[]): ExerciseResult | undefined {
  const [firstFailed] = inStatusGroup(exercises, "failed");
  if (!firstFailed) return inStatusGroup(exercises, "untouched")[0];
  const chain = [firstFailed];
  for (;;) {
    const earlier = prerequisiteOf(chain[0], exercises);
    if (!earlier || chain.includes(earlier)) return chain[0];
    chain.unshift(earlier);
  }
}
