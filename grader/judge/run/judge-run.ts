// Decides whether a function with right answers runs like the algorithm asked for.
import type { MistakeSignature, Rival, TestSuite } from "../pack/pack.ts";
import type { Runner } from "../runner.ts";
import { followsThroughout } from "./compare-windows.ts";
import { type Deviation, deviationsOf, windowsRule } from "./deviation.ts";
import { type Observation, observe, readingOf, traceOf } from "./observe.ts";

export interface RunFinding extends Deviation {
  /** The exercise of the course whose algorithm this is. */
  rival?: Pick<Rival, "id" | "title">;
  /** The known mistakes that run most like it. */
  mistakes?: MistakeSignature[];
}

/** Exercises can share their windows. The very same comparisons come first, and alone tell a rival from this one. */
function findRival(observations: Observation[], rivals: Rival[], windowsAlike: boolean): Rival | undefined {
  const alike = rivals.filter(({ routes }) => followsThroughout(observations, routes));
  const trace = traceOf(observations);
  const same = alike.find(({ traces }) => traces[0] === trace) ?? alike.find(({ traces }) => traces.includes(trace));
  return same ?? (windowsAlike ? undefined : alike[0]);
}

function findMistakes(observations: Observation[], rules: string[], suite: TestSuite): MistakeSignature[] {
  const alike = suite.mistakes.filter(
    ({ run }) => run && `${run.rules}` === `${rules}` && followsThroughout(observations, run.routes),
  );
  const trace = traceOf(observations);
  const same = alike.filter(({ run }) => run?.trace === trace);
  // Where the windows are right, many faults break one property, and only the same comparisons tell which it is.
  return same.length === 0 && rules.includes(windowsRule) ? alike : same;
}

async function identify(
  runner: Runner,
  suite: TestSuite,
  observations: Observation[],
  deviations: Deviation[],
  { suspect, windowsAlike }: { suspect: boolean; windowsAlike: boolean },
): Promise<RunFinding> {
  const rules = deviations.map(({ rule }) => rule);
  const convicting = deviations.find(({ convicts }) => convicts);
  const strays = rules.includes(windowsRule);
  if (!convicting && !strays && !suspect) return deviations[0];
  const rivals = await suite.findRivals(runner.sandbox);
  const rival = rivals.find(({ id }) => id === convicting?.algorithm) ?? findRival(observations, rivals, windowsAlike);
  const mistakes = findMistakes(observations, rules, suite);
  const shown = strays || !convicting ? deviations[0] : convicting;
  return { ...shown, convicts: Boolean(convicting ?? rival ?? mistakes[0]), rival, mistakes };
}

export interface RunVerdict {
  /** Absent for a run that fits, or that cannot be placed. One that does not convict asks for a review. */
  finding?: RunFinding;
  /** It was seen to go through the text as an accepted solution does. */
  recognised?: boolean;
  /** Most of its runs could not be recorded. */
  lost?: boolean;
}

/** Code that is `overBudget` has lost its points already, so a mere doubt is enough to look for its name. */
export async function judgeRun(runner: Runner, suite: TestSuite, overBudget = false): Promise<RunVerdict> {
  const { definition, probing, hiddenProbing } = suite;
  const shape = definition.run;
  if (!shape || !probing) return {};
  const observations = await observe(runner, probing.probes);
  const deviations = deviationsOf(observations, shape, probing.routes);
  const readsAlike = (): boolean =>
    observations.every((observation, probe) => probing.readings[probe].includes(readingOf(observation)));
  const windowsAlike = followsThroughout(observations, probing.routes);
  const suspect = overBudget && !(windowsAlike && readsAlike());
  if (deviations.length > 0)
    return { finding: await identify(runner, suite, observations, deviations, { suspect, windowsAlike }) };
  const [hidden] = hiddenProbing
    ? deviationsOf(await observe(runner, hiddenProbing.probes), shape, hiddenProbing.routes)
    : [];
  if (hidden) return { finding: { ...hidden, convicts: false } };
  return {
    // A table lookup can stand in for each comparison. That only tells where the windows are what is asked for.
    recognised: windowsAlike || (shape.sameWindows && readsAlike()),
    lost: observations.filter(({ run }) => !run).length * 2 > observations.length,
  };
}
