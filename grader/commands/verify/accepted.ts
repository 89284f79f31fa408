// The reference and the accepted variants pass, and are not near any limit.
import type { SourceFile } from "../../base/source-file.ts";
import { clip } from "../../base/text.ts";
import { fromWire } from "../../base/values/wire.ts";
import { readReference, readVariants } from "../../course/exercise-files.ts";
import { showCall } from "../../course/notation.ts";
import { compileAndCheck } from "../../judge/compilation.ts";
import { doubtAbout, judgeFunction } from "../../judge/judge-function.ts";
import { compileCourseFile } from "../../judge/pack/answers.ts";
import type { TestSuite } from "../../judge/pack/pack.ts";
import { Runner, type RunOptions } from "../../judge/runner.ts";
import { compileAlone } from "../../sandbox/compile.ts";
import { declarationsOf, type Program } from "../../sandbox/program.ts";
import type { BatchResult, Call } from "../../sandbox/protocol.ts";
import { describeFinding, describeSeries, describeVerdict } from "./describe.ts";
import type { Check } from "./report.ts";
import { runnerFor, type Verification } from "./verification.ts";

/** The budget must be this many times a solution's growth, and the fuel this many times its steps. */
const headroom = { budget: 1.1, fuel: 2 };
/** A quarter of the sandbox's stack. */
const spareFrames = 4000;

type Spent = Call & { steps: number };

/** Remembers what each finished call cost. */
class MeteredRunner extends Runner {
  readonly spent: Spent[] = [];

  override async runBatches(batches: Call[][], options?: RunOptions): Promise<BatchResult[]> {
    const results = await super.runBatches(batches, options);
    for (const [batch, { outcomes }] of results.entries()) {
      this.spent.push(...outcomes.map(({ steps }, index) => ({ ...batches[batch][index], steps })));
    }
    return results;
  }
}

function callText(name: string, { args }: Call): string {
  const values = args.map((arg) => fromWire(arg));
  return clip(showCall(name, values), 120);
}

/** Repeats the longest calls from deep in the stack. A call of few steps cannot be deep. */
async function tooDeep(verification: Verification, file: SourceFile, runner: MeteredRunner): Promise<Call | undefined> {
  const longest = runner.spent.filter(({ steps }) => steps > spareFrames).sort((a, b) => b.steps - a.steps);
  const [declared] = declarationsOf(runner.program[0], runner.name);
  if (longest.length === 0 || !declared) return undefined;
  const caller = "fromDeepInTheStack";
  const text = `${file.text}\n${runner.runtime.deepCaller(caller, declared.name, spareFrames)}`;
  const deep = runnerFor(verification, await compileAlone(verification.sandbox, { ...file, text }), caller);
  const calls = longest.slice(0, 3).map(({ args, fuel }) => ({ args, fuel: fuel + 4 * spareFrames }));
  const { outcomes } = await deep.run(calls);
  return calls[outcomes.findIndex((outcome) => outcome.kind === "limit" && outcome.limit === "depth")];
}

/** Gives the most steps that a call took. */
async function checkFunction(
  verification: Verification,
  file: SourceFile,
  program: Program,
  suite: TestSuite,
): Promise<number> {
  const { name } = suite;
  const fail = (check: Check, message: string): void => {
    verification.report.problems.push({ check, file: file.path, message });
  };
  const runner = new MeteredRunner(verification.sandbox, program, verification.exercise.definition(), name);
  const verdict = await judgeFunction(runner, suite);
  if (verdict.status !== "passed") {
    fail("accepted", `must pass, and gets ${describeVerdict(verification, suite, program, verdict)}`);
    return 0;
  }
  const doubt = doubtAbout(verdict);
  if (doubt)
    fail("accepted", `${name} passes only with needsReview (${doubt}).${describeFinding(suite, program, verdict)}`);
  const tight = verdict.cost?.series.filter(({ growth, allowed }) => (growth ?? 0) * headroom.budget > allowed) ?? [];
  if (tight.length > 0) {
    fail("headroom", `${name} is within 10% of the budget: raise the family's tolerance.${describeSeries(tight)}`);
  }
  const thirsty = runner.spent.find(({ steps, fuel }) => steps * headroom.fuel > fuel);
  if (thirsty) {
    const { steps, fuel } = thirsty;
    fail("headroom", `${callText(name, thirsty)} takes ${steps} steps, and is stopped at ${fuel}: use a lighter case.`);
  }
  const deep = await tooDeep(verification, file, runner);
  if (deep) fail("headroom", `${callText(name, deep)} fills over three quarters of the stack: use a smaller input.`);
  return runner.spent.reduce((most, { steps }) => Math.max(most, steps), 0);
}

/** Gives, for each function, the most steps that the reference took on a call. */
export async function checkAccepted(verification: Verification): Promise<number[]> {
  const { course, exercise, sandbox, suites, report } = verification;
  const files = [readReference(course, exercise.id), ...readVariants(course, exercise.id)];
  report.variants = files.length - 1;
  const peakSteps: number[] = [];
  for (const file of files) {
    const program = await compileCourseFile(sandbox, file);
    for (const suite of suites) peakSteps.push(await checkFunction(verification, file, program, suite));
  }
  if (course.settings.strictTypes) {
    for (const { file, line, message } of (await compileAndCheck(sandbox, files, true, "en")).typeErrors) {
      report.problems.push({ check: "accepted", file, message: `line ${line} fails under strictTypes: ${message}` });
    }
  }
  return peakSteps.slice(0, suites.length);
}
