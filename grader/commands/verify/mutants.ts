// Every small change to the reference is caught by a test, or is recorded as harmless.
import { readReference } from "../../course/exercise-files.ts";
import { measureCost } from "../../judge/cost.ts";
import { compileAlone, type Program } from "../../sandbox/program.ts";
import type { Mutant } from "../../sandbox/runtime.ts";
import { runtimeOf } from "../../sandbox/runtimes/index.ts";
import { blankRecord, equivalentsFile, readEquivalents } from "./equivalents.ts";
import { failsSome, runnerFor, type Verification } from "./verification.ts";

async function isCaught(verification: Verification, program: Program, peakSteps: number[]): Promise<boolean> {
  for (const [index, suite] of verification.suites.entries()) {
    const testCases = [...suite.visible, ...suite.hidden];
    if (await failsSome(runnerFor(verification, program, suite.name), suite, testCases, peakSteps[index])) return true;
  }
  for (const [index, suite] of verification.suites.entries()) {
    const { overBudget, failure } = await measureCost(
      runnerFor(verification, program, suite.name),
      suite,
      peakSteps[index],
    );
    if (overBudget || failure) return true;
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
    if (await isCaught(verification, program, peakSteps)) caught.add(blankRecord(mutant.key));
    else alive.push(mutant);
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
