import { clip } from "../../base/text.ts";
import { fromWire } from "../../base/values/wire.ts";
import { locate } from "../../sandbox/program.ts";
import type { Call } from "../../sandbox/protocol.ts";
import type { TestSuite } from "../pack/pack.ts";
import type { Runner } from "../runner.ts";
import { recordRuns, stringsOf } from "./record.ts";
import { referenceRun } from "./reference-runs.ts";
import type { Replay } from "./replay.ts";

/** With `ofStudent` off, the runner only lends its sandbox, and the replay is the reference's alone. */
export async function replayCall(
  runner: Runner,
  suite: TestSuite,
  call: Call,
  ofStudent = true,
): Promise<Replay | undefined> {
  const { definition, name } = suite;
  const strings = stringsOf(call.args);
  if (!definition.replay || !strings) return undefined;
  const places: Replay["places"] = [];
  const placeOf = (site: number): number | undefined => {
    const location = locate(runner.program, site);
    if (!location) return undefined;
    const known = places.findIndex(({ file, line }) => file === location.file && line === location.line);
    return known < 0 ? places.push(location) - 1 : known;
  };
  const [student] = ofStudent ? await recordRuns(runner, definition, [call], placeOf) : [];
  if (ofStudent && !student) return undefined;
  const args = call.args.map((arg) => fromWire(arg));
  return {
    names: [definition.params[0], definition.params[strings.alone ? 0 : 1]],
    call: clip(runner.runtime.showCall(name, args), 240),
    text: strings.text,
    pattern: strings.pattern,
    active: definition.replay === "inverted-bits" ? "0" : "1",
    student,
    reference: await referenceRun(runner, suite, call.args),
    places,
  };
}
