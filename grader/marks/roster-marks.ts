import type { StudentResult } from "../judge/result.ts";
import { roundScore } from "../judge/score.ts";
import type { Person, Roster } from "./roster.ts";

/** The result behind each roster row. The members of a group share one. */
export type ResultsByPerson = Map<Person, StudentResult>;

/** On the roster's own scale, where it has one: a platform may skip a mark above its maximum in silence. */
export function markFor(student: StudentResult | undefined, roster: Roster): number | undefined {
  const mark = student?.mark;
  if (!mark || mark.value === null) return undefined;
  const maximum = roster.outOf ?? mark.outOf;
  return Math.min(maximum, roundScore((mark.value * maximum) / (mark.outOf || 1)));
}
