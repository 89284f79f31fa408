// Picks the input that a failing or doubtful function is replayed on.
import type { Call } from "../../sandbox/protocol.ts";
import type { FunctionVerdict } from "../judge-function.ts";
import type { TestSuite } from "../pack/pack.ts";
import type { Runner } from "../runner.ts";
import { callOn, probeFuel } from "../test-case.ts";
import { stepCount } from "./parting.ts";
import type { Replay } from "./replay.ts";
import { replayCall } from "./replay-call.ts";

const costlyFuel = 400_000;

function callToReplay({ shown, cost, finding, peakSteps = 0 }: FunctionVerdict): Call | undefined {
  if (finding) return finding.probe.hidden ? undefined : callOn(finding.probe);
  if (shown) {
    const { testCase, outcome, status } = shown.failure;
    // Alone, a call that fails on leftover state would be seen to succeed.
    if (shown.withheld || shown.keepsState || status === "rule-violation") return undefined;
    return callOn(testCase, outcome.kind === "limit" ? probeFuel(testCase.size, peakSteps) : undefined);
  }
  const exceeded = cost?.series.filter(({ within }) => !within) ?? [];
  const series = exceeded.find(({ measure }) => measure === "comparisons") ?? exceeded[0];
  return series && { args: series.family.points[0].args, fuel: costlyFuel };
}

export async function replayVerdict(
  runner: Runner,
  suite: TestSuite,
  verdict: FunctionVerdict,
): Promise<Replay | undefined> {
  const call = callToReplay(verdict);
  // The verdict is settled: a fault in its illustration must not take it away.
  const replay = call && (await replayCall(runner, suite, call).catch(() => undefined));
  if (!replay || stepCount(replay.student) + stepCount(replay.reference) === 0) return undefined;
  if (verdict.finding) {
    const { what } = verdict.finding;
    return "fork" in what ? { ...replay, fork: { student: what.fork.own, reference: what.fork.expected } } : replay;
  }
  return verdict.shown ? replay : { ...replay, costly: true };
}
