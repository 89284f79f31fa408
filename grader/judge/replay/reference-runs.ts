// The reference's side of a replay: packed in advance for visible inputs, and run on demand for the others.
import { sizeOf } from "../../base/values/measure.ts";
import type { Wire } from "../../base/values/wire.ts";
import type { Call } from "../../sandbox/protocol.ts";
import type { PackedFunction, TestSuite } from "../pack/pack.ts";
import type { Runner } from "../runner.ts";
import { fullFuel, type PackedCase } from "../test-case.ts";
import { recordRuns } from "./record.ts";
import { type Run, replayLimits } from "./replay.ts";

function callOf(args: Wire[]): Call {
  return { args, fuel: fullFuel(sizeOf(args)) };
}

function firstPoints({ cost }: TestSuite): PackedCase[] {
  return cost?.families.map(({ points }) => points[0]) ?? [];
}

export async function packRuns(reference: Runner, suite: TestSuite): Promise<PackedFunction["runs"]> {
  const { definition, visible } = suite;
  if (!definition.replay) return undefined;
  // Cases come smallest first, so the short ones keep their indexes.
  const short = visible.filter(({ size }) => size <= replayLimits.packedSize).map(({ source }) => source);
  const calls = [...short, ...firstPoints(suite)].map(({ args }) => callOf(args));
  const runs = (await recordRuns(reference, definition, calls)).map((run) => run ?? null);
  return { cases: runs.slice(0, short.length), families: runs.slice(short.length) };
}

export function indexOfInput(cases: PackedCase[], args: Wire[]): number {
  const wanted = JSON.stringify(args);
  return cases.findIndex((known) => JSON.stringify(known.args) === wanted);
}

/** `undefined` in a student's kit, for an input that its pack does not cover. */
export async function referenceRun(runner: Runner, suite: TestSuite, args: Wire[]): Promise<Run | undefined> {
  const { runs, cases, reference, definition } = suite;
  const packed = runs?.families[indexOfInput(firstPoints(suite), args)] ?? runs?.cases[indexOfInput(cases, args)];
  if (packed || !reference) return packed ?? undefined;
  return (await recordRuns(runner.on(reference.program), definition, [callOf(args)]))[0];
}
