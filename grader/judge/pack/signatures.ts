// Records how each known mistake behaves, so that it can be recognised without its source.
import { fromWire, toWire } from "../../base/values/wire.ts";
import type { Slip } from "../../course/define.ts";
import type { Mistake } from "../../course/exercise-files.ts";
import { measureCost } from "../cost.ts";
import { costProfile, tokenOf } from "../hints.ts";
import { toRoutes } from "../run/compare-windows.ts";
import { deviationsOf } from "../run/deviation.ts";
import { observe, traceOf } from "../run/observe.ts";
import { runCases, worstFailure } from "../run-cases.ts";
import type { Runner } from "../runner.ts";
import { assess, fullFuel } from "../test-case.ts";
import type { MistakeSignature, TestSuite } from "./pack.ts";

async function runSignature(runner: Runner, { definition, probing }: TestSuite): Promise<MistakeSignature["run"]> {
  if (!definition.run || !probing) return undefined;
  const observations = await observe(runner, probing.probes);
  const rules = deviationsOf(observations, definition.run, probing.routes).map(({ rule }) => rule);
  return rules.length > 0 ? { rules, routes: toRoutes([observations]), trace: traceOf(observations) } : undefined;
}

/** `undefined` where the mistake does not show in this function. */
export async function mistakeSignature(
  runner: Runner,
  suite: TestSuite,
  mistake: Mistake,
): Promise<MistakeSignature | undefined> {
  const { id, hint } = mistake;
  const { load, results, peakSteps } = await runCases(runner, suite.definition, suite.visible);
  if (load) return undefined;
  const failure = worstFailure(results);
  if (failure?.outcome.kind === "rule") return { id, hint, uses: failure.outcome.used };
  if (failure) return { id, hint, tokens: results.map((result) => tokenOf(suite.definition, result)) };
  const cost = await measureCost(runner, suite, peakSteps);
  const run = await runSignature(runner, suite);
  return cost.overBudget || run ? { id, hint, cost: cost.overBudget ? costProfile(cost) : undefined, run } : undefined;
}

export async function slipSignature(
  reference: Runner,
  suite: TestSuite,
  slip: Slip,
): Promise<MistakeSignature | undefined> {
  const { definition, visible } = suite;
  const inputs = visible.map(({ args }) => (slip.args ? slip.args(...args) : args));
  const calls = inputs.flatMap((args, i) => (args ? { args: args.map(toWire), fuel: fullFuel(visible[i].size) } : []));
  const outcomes = slip.args ? (await reference.run(calls)).outcomes : [];
  let next = 0;
  const tokens = visible.map((testCase, index) => {
    if (!inputs[index]) return null;
    const outcome = slip.args ? outcomes[next++] : { kind: "returned" as const, value: testCase.source.expected };
    if (outcome?.kind !== "returned") return null;
    const value = slip.value ? toWire(slip.value(fromWire(outcome.value), ...testCase.args)) : outcome.value;
    return tokenOf(definition, assess(definition, testCase, { kind: "returned", value, steps: 0 }));
  });
  return tokens.some(Boolean) ? { id: slip.id, hint: slip.hint, tokens } : undefined;
}
