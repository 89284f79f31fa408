// Verdicts and costs, in an author's terms.
import { inLanguage } from "../../course/define.ts";
import type { Series } from "../../judge/cost.ts";
import { explain } from "../../judge/explain.ts";
import type { Verdict } from "../../judge/judge-function.ts";
import type { Subject } from "../../judge/pack/pack.ts";
import type { Program } from "../../sandbox/program.ts";
import { clip, show, showCall } from "../../sandbox/runtimes/javascript/show.ts";
import type { Proof } from "./verification.ts";

export function describeSeries(series: Series[]): string {
  const line = ({ label, measure, growth, allowed }: Series): string =>
    `\n${measure} ${growth === null ? "stopped" : `+${growth}`}, budget +${allowed}: ${inLanguage(label, "en")}`;
  return series.map(line).join("");
}

/** An author may see the hidden input that a student may not. */
export function describeVerdict({ exercise }: Proof, subject: Subject, program: Program, verdict: Verdict): string {
  const setting = { exercise: exercise.definition(), subject, program, language: "en" as const, detailed: true };
  const shown = verdict.shown && { ...verdict.shown, withheld: false };
  const { status, message } = explain({ ...verdict, shown }, setting);
  if (!shown) return `${status}: ${message}`;
  const { trial, value } = shown.failure;
  const returned = value ? `, got ${clip(show(value.returned), 120)}` : "";
  const call = clip(showCall(subject.name, trial.args), 200);
  return `${status}: ${message}\n${call}: expected ${clip(show(trial.expected), 120)}${returned}`;
}
