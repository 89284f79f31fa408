// Looks for a simpler input than the probe on which a run strays in the same way. It only serves the explanation.
import { stringsIn } from "../../base/values/measure.ts";
import type { TestSuite } from "../pack/pack.ts";
import type { Runner } from "../runner.ts";
import { descend } from "../shrink.ts";
import type { TestCase } from "../test-case.ts";
import { hasBothShifts, toRoutes } from "./compare-windows.ts";
import { type Deviation, deviationsOf, windowsRule } from "./deviation.ts";
import type { RunFinding } from "./judge-run.ts";
import { observe, observeAll } from "./observe.ts";

/** A probe of this size is read at a glance. */
const smallEnough = 14;
/** What a round is taken to cost, which allows about twenty. */
const stepsPerRound = 30_000;

const patternLength = ({ args }: TestCase): number => stringsIn(args)[1]?.length ?? 0;

/** What follows an occurrence may be free, and the accepted solutions then show only some of the choices. */
function comesAfterOccurrence({ probe, what }: Deviation): boolean {
  const [text, ...patterns] = stringsIn(probe.args);
  const from = "fork" in what ? (what.fork.from ?? -1) : -1;
  return patterns.some((pattern) => text.includes(pattern) && text.indexOf(pattern) <= from);
}

function saysAsMuch(found: Deviation, first: Deviation): boolean {
  const isComplete = ({ what }: Deviation): boolean => !("fork" in what) || hasBothShifts(what.fork);
  return (
    found.rule === first.rule &&
    (isComplete(found) || !isComplete(first)) &&
    (!comesAfterOccurrence(found) || comesAfterOccurrence(first))
  );
}

export async function shrinkFinding(runner: Runner, suite: TestSuite, finding: RunFinding): Promise<RunFinding> {
  const { definition, reference, probing } = suite;
  const shape = definition.run;
  if (!shape || !reference || !probing || finding.probe.hidden || finding.probe.size <= smallEnough) return finding;
  // The author has not checked what a run looks like on shorter patterns.
  const shortest = Math.min(...probing.probes.map(patternLength));
  const accepted = finding.rule === windowsRule ? reference.accepted.map((program) => runner.on(program)) : [];
  return descend(runner, suite, {
    start: finding,
    inputOf: ({ probe }) => probe,
    async findAmong(testCases) {
      const probes = testCases.filter((testCase) => patternLength(testCase) >= shortest);
      const routes = toRoutes(await observeAll(accepted, probes));
      const simpler = (await observe(runner, probes))
        .flatMap((observation, index) =>
          observation.whole ? deviationsOf([observation], shape, [routes[index] ?? []]) : [],
        )
        .find((found) => saysAsMuch(found, finding));
      return { found: simpler && { ...finding, probe: simpler.probe, what: simpler.what }, steps: stepsPerRound };
    },
  });
}
