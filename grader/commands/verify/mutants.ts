// Every small change to the reference is caught by a test, or is recorded as harmless.
import { readReference } from "../../course/exercise-files.ts";
import { measureCost } from "../../judge/cost.ts";
import { withoutSecrets } from "../../judge/pack/pack.ts";
import { judgeRun } from "../../judge/run/judge-run.ts";
import { compileAlone } from "../../sandbox/compile.ts";
import type { Program } from "../../sandbox/program.ts";
import type { Mutant } from "../../sandbox/runtime.ts";
import { runtimeOf } from "../../sandbox/runtimes/index.ts";
import { blankRecord, equivalentsFile, readEquivalents } from "./equivalents.ts";
import { failsSome, runnerFor, seedsEscaped, type Verification } from "./verification.ts";

/** By what a student's kit holds, which no seed changes. */
async function isCaughtInKit(verification: Verification, program: Program, peakSteps: number[]): Promise<boolean> {
  const suites = verification.suites.map(withoutSecrets);
  const runners = suites.map(({ name }) => runnerFor(verification, program, name));
  for (const [index, suite] of suites.entries()) {
    if (await failsSome(runners[index], suite, suite.visible, peakSteps[index])) return true;
  }
  for (const [index, suite] of suites.entries()) {
    const { overBudget, failure } = await measureCost(runners[index], suite, peakSteps[index]);
    if (overBudget || failure || (await judgeRun(runners[index], suite)).finding?.convicts) return true;
  }
  return false;
}

export async function checkMutants(verification: Verification, peakSteps: number[]): Promise<void> {
  const { course, exercise, sandbox, report } = verification;
  const reference = readReference(course, exercise.id);
  const file = equivalentsFile(exercise.id);
  const recorded = new Set(readEquivalents(course, exercise.id).map(blankRecord));
  const alive: Mutant[] = [];
  const caught = new Set<string>();
  for (const mutant of await runtimeOf(reference.path).mutants(reference.text)) {
    const program = await compileAlone(sandbox, { ...reference, text: mutant.text });
    if (program[0].error) continue;
    const seeds = verification.bySeed.length;
    const inKit = await isCaughtInKit(verification, program, peakSteps);
    const escaped = inKit ? 0 : await seedsEscaped(verification, program, peakSteps);
    if (escaped < seeds) caught.add(blankRecord(mutant.key));
    else alive.push(mutant);
    if (escaped === 0 || escaped === seeds) continue;
    const message = `a mutant of line ${mutant.line} passes under ${escaped} of ${seeds} seeds: add a fixed case.\n${mutant.key.to}`;
    report.notes.push({ check: "mutants", file: reference.path, message });
  }
  const survivors = alive.filter(({ key }) => !recorded.has(blankRecord(key)));
  report.mutants = {
    total: caught.size + alive.length,
    caught: caught.size,
    equivalent: alive.length - survivors.length,
    survivors: survivors.map(({ key, line }) => ({ ...key, line })),
  };
  if (survivors.length > 0) {
    const lines = [...new Set(survivors.map(({ line }) => line))].join(", ");
    const records = survivors.map(({ key }) => `  ${blankRecord(key)}`).join(",\n");
    report.problems.push({
      check: "mutants",
      file: reference.path,
      message: `mutants survive (lines ${lines}). Catch each with a case, or give its reason in ${file}:\n{ "version": 1, "equivalent": [\n${records}\n] }`,
    });
  }
  for (const record of recorded) {
    if (alive.some(({ key }) => blankRecord(key) === record)) continue;
    const why = caught.has(record) ? "a test catches this mutant" : "the reference has no such mutant";
    report.problems.push({ check: "mutants", file, message: `${why}: remove its record.\n${record}` });
  }
}
