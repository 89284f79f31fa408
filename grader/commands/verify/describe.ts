// Verdicts and costs, in an author's terms.
import { clip } from "../../base/text.ts";
import { show, showCall } from "../../course/notation.ts";
import { inLanguage } from "../../course/text.ts";
import type { Series } from "../../judge/cost.ts";
import { explain } from "../../judge/explain.ts";
import type { FunctionVerdict } from "../../judge/judge-function.ts";
import type { TestSuite } from "../../judge/pack/pack.ts";
import { explainRun } from "../../judge/run/explain-run.ts";
import type { Program } from "../../sandbox/program.ts";
import { runtimeOf } from "../../sandbox/runtimes/index.ts";
import type { Verification } from "./verification.ts";

export function describeSeries(series: Series[]): string {
  const line = ({ label, measure, growth, allowed }: Series): string =>
    `\n${measure} ${growth === null ? "stopped" : `+${growth}`}, budget +${allowed}: ${inLanguage(label, "en")}`;
  return series.map(line).join("");
}

export function describeFinding({ name }: TestSuite, program: Program, { finding }: FunctionVerdict): string {
  const shown = finding && { ...finding, probe: { ...finding.probe, hidden: false } };
  const parting = shown && explainRun(name, shown, runtimeOf(program[0].path), "en").parting;
  return parting ? `\n${clip(parting.call, 200)}: ${parting.finding}` : "";
}

/** An author may see the hidden input that a student may not. */
export function describeVerdict(
  { exercise }: Verification,
  suite: TestSuite,
  program: Program,
  verdict: FunctionVerdict,
): string {
  const context = { exercise: exercise.definition(), suite, program, language: "en" as const, detailed: true };
  const shown = verdict.shown && { ...verdict.shown, withheld: false };
  const { status, message } = explain({ ...verdict, shown }, context);
  if (!shown) return `${status}: ${message}${describeFinding(suite, program, verdict)}`;
  const { testCase, value } = shown.failure;
  const returned = value ? `, got ${clip(show(value.returned), 120)}` : "";
  const call = clip(showCall(suite.name, testCase.args), 200);
  return `${status}: ${message}\n${call}: expected ${clip(show(testCase.expected), 120)}${returned}`;
}
