import type { ExerciseResult, Status } from "../judge/result.ts";

/** What a status asks of the student: nothing, a fix, a start, or patience. */
export type Outcome = "passed" | "failed" | "untouched" | "ungraded";

export function outcomeOf({ status }: Pick<ExerciseResult, "status">): Outcome {
  if (status === "passed") return "passed";
  if (status === "grader-error") return "ungraded";
  return status === "missing" || status === "not-attempted" ? "untouched" : "failed";
}

export function withOutcome(exercises: ExerciseResult[], outcome: Outcome): ExerciseResult[] {
  return exercises.filter((exercise) => outcomeOf(exercise) === outcome);
}

/** One sign for each status, so that none is told by colour alone. */
export const statusSigns: Record<Status, string> = {
  passed: "✓",
  "wrong-answer": "✗",
  "over-budget": "↑",
  "rule-violation": "§",
  "runtime-error": "!",
  "limit-exceeded": "∞",
  "compile-error": "#",
  "not-attempted": "○",
  missing: "·",
  "grader-error": "?",
};
