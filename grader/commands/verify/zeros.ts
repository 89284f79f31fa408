// The stub and constant answers earn nothing.
import { clip } from "../../base/text.ts";
import { fromWire, toWire, type Wire } from "../../base/values/wire.ts";
import { readStub } from "../../course/exercise-files.ts";
import { show } from "../../course/notation.ts";
import { declares } from "../../judge/choose-files.ts";
import { judgeFunction } from "../../judge/judge-function.ts";
import { compileCourseFile } from "../../judge/pack/answers.ts";
import type { TestSuite } from "../../judge/pack/pack.ts";
import { assess, type TestCase } from "../../judge/test-case.ts";
import { runnerFor, type Verification } from "./verification.ts";

const emptyValues = [undefined, null, false, true, 0, -1, "", [], {}, new Map(), new Set()];

function commonestAnswers(testCases: TestCase[]): Wire[] {
  const counts = new Map<string, number>();
  for (const { source } of testCases) {
    const key = JSON.stringify(source.expected);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 3);
  return commonest.map(([key]) => JSON.parse(key));
}

function constantsThatPass({ definition }: TestSuite, testCases: TestCase[]): Wire[] {
  if (testCases.length === 0) return [];
  return [...emptyValues.map((value) => toWire(value)), ...commonestAnswers(testCases)].filter((value) =>
    testCases.every((testCase) => !assess(definition, testCase, { kind: "returned", value, steps: 0 })),
  );
}

export async function checkZeros(verification: Verification): Promise<void> {
  const { course, exercise, sandbox, suites, report } = verification;
  const fail = (file: string, message: string): void => {
    report.problems.push({ check: "zero", file: `exercises/${exercise.id}/${file}`, message });
  };
  const stub = await compileCourseFile(sandbox, readStub(course, exercise.id));
  for (const suite of suites) {
    const { name, visible, hidden } = suite;
    if (!declares(stub[0], suite)) fail("stub.ts", `does not declare ${name}.`);
    // An untouched stub is never run, but one harmless edit would have it run.
    const { status } = await judgeFunction(runnerFor(verification, stub, name), suite, true);
    if (status === "passed" || status === "over-budget") fail("stub.ts", `${name} already gives the right answers.`);
    for (const [file, testCases] of [
      ["exercise.ts", visible],
      ["hidden.ts", hidden],
    ] as const) {
      for (const value of constantsThatPass(suite, testCases).slice(0, 1)) {
        const constant = clip(show(fromWire(value)), 80);
        fail(file, `functions.${name}: always returning ${constant} passes these cases: add one with another answer.`);
      }
    }
  }
}
