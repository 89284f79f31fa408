import { groupBy } from "../base/group-by.ts";
import type { Localized } from "../base/language.ts";
import { limits } from "./limits.ts";
import { aboutFile, localized } from "./messages.ts";

export interface Cause {
  path: string;
  cause: Localized;
}

/** Where there are too many to give, the first of each kind comes first, so that no cause hides another. */
export function problemsOf(causes: Cause[]): Localized[] {
  const untold = causes.length - limits.problems;
  const describe = ({ path, cause }: Cause): Localized => aboutFile(path, cause);
  if (untold <= 0) return causes.map(describe);
  const firsts = groupBy(causes, ({ cause }) => cause.en).map(([, [first]]) => first);
  const told = [...new Set([...firsts, ...causes.slice(0, limits.problems)])].slice(0, limits.problems);
  return [...told.map(describe), localized((m) => m.moreProblems(untold))];
}
