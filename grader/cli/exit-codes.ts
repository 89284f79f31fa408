import type { StudentResult } from "../judge/result.ts";

export const exitCodes = { done: 0, notPassed: 1, usage: 2, graderFault: 3 } as const;

export function hasGraderError({ exercises }: StudentResult): boolean {
  return exercises.some(({ status }) => status === "grader-error");
}
