// Puts a finding on a run into the student's language.
import type { Language } from "../../base/language.ts";
import { visible } from "../../base/text.ts";
import { inLanguage } from "../../course/text.ts";
import type { Runtime } from "../../sandbox/runtime.ts";
import { toJson } from "../counterexample.ts";
import { runMessages } from "../messages/runs.ts";
import type { ExerciseResult } from "../result.ts";
import type { Fork } from "./compare-windows.ts";
import type { RunFinding } from "./judge-run.ts";

type RunExplanation = Partial<
  Pick<ExerciseResult, "message" | "overBudgetReason" | "runsLike" | "parting" | "reviewReason">
>;

function describeFork({ from, own = Infinity, expected = Infinity }: Fork, language: Language): string {
  const say = runMessages[language];
  if (from !== undefined && Math.max(own, expected) < Infinity) return say.movesBy(from, expected - from, own - from);
  return own < expected ? say.triesAnother(own) : say.passesOver(expected);
}

export function explainRun(name: string, finding: RunFinding, runtime: Runtime, language: Language): RunExplanation {
  const say = runMessages[language];
  const { probe, rule, what, convicts, rival } = finding;
  if (probe.hidden) return { reviewReason: say.reviewOnHidden };
  const parting = {
    function: name,
    args: toJson(probe.args) as unknown[],
    call: runtime.showCall(name, probe.args),
    rule,
    finding: "fork" in what ? describeFork(what.fork, language) : visible(inLanguage(what.text, language)),
  };
  if (!convicts) return { parting, reviewReason: say.review };
  const runsLike = rival && { id: rival.id, title: inLanguage(rival.title, language) };
  const message = runsLike ? say.runsLike(name, runsLike.title) : say.notThisAlgorithm(name);
  return { message, overBudgetReason: "not-this-algorithm", runsLike, parting, reviewReason: undefined };
}
