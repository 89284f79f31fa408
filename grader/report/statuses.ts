import type { ExerciseResult, Status, StudentResult } from "../judge/result.ts";

import type { Labelled } from "./messages/statuses.ts";

/** What a status asks of the student: nothing, a fix, a start, or patience. */
export type StatusGroup = "passed" | "failed" | "untouched" | "ungraded";

export function statusGroupOf({ status }: Pick<ExerciseResult, "status">): StatusGroup {
  if (status === "passed") return "passed";
  if (status === "grader-error") return "ungraded";
  return status === "missing" || status === "not-attempted" ? "untouched" : "failed";
}

export function inStatusGroup(exercises: ExerciseResult[], group: StatusGroup): ExerciseResult[] {
  return exercises.filter((exercise) => statusGroupOf(exercise) === group);
}

/** One sign for each status, so that none is told by colour alone. */
const statusSigns: Record<Status, string> = {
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

export function signOf({ status, overBudgetReason }: Labelled): string {
  return overBudgetReason === "not-this-algorithm" ? "≠" : statusSigns[status];
}

/** The final mark, or the plain score where the results come from a check. */
export function markOf({ mark, score, maxScore, absent }: StudentResult): { value: number | null; outOf: number } {
  return mark ?? { value: absent ? null : score, outOf: maxScore };
}
