// Puts a verdict into the student's language.
import type { Language } from "../base/language.ts";
import { clip, visible } from "../base/text.ts";
import { Opaque } from "../base/values/opaque.ts";
import { fromWire } from "../base/values/wire.ts";
import type { ExerciseDefinition } from "../course/define.ts";
import { inLanguage, type Text } from "../course/text.ts";
import { locate, type Program } from "../sandbox/program.ts";
import type { Outcome, Stop } from "../sandbox/protocol.ts";
import { runtimeOf } from "../sandbox/runtimes/index.ts";
import type { CostRun, Series } from "./cost.ts";
import { toCounterexample } from "./counterexample.ts";
import type { FunctionVerdict } from "./judge-function.ts";
import { runMessages } from "./messages/runs.ts";
import { verdictMessages } from "./messages/verdicts.ts";
import type { TestSuite } from "./pack/pack.ts";
import type { CostSeries, ExerciseResult } from "./result.ts";
import { explainRun } from "./run/explain-run.ts";

export type Explanation = Pick<
  ExerciseResult,
  | "status"
  | "message"
  | "location"
  | "counterexample"
  | "hint"
  | "mistake"
  | "cost"
  | "reviewReason"
  | "overBudgetReason"
  | "runsLike"
  | "parting"
>;

export interface ExplainContext {
  exercise: ExerciseDefinition;
  suite: TestSuite;
  program: Program;
  language: Language;
  /** Whether the student may see more than the verdict. */
  detailed: boolean;
}

export function describeOutcome(
  outcome: Outcome,
  { suite, program, exercise, language }: Omit<ExplainContext, "suite" | "detailed"> & { suite: { name: string } },
  quote: boolean,
): string {
  const say = verdictMessages[language];
  const { name } = suite;
  const { show } = runtimeOf(program[0].path);
  switch (outcome.kind) {
    case "returned":
      return say.wrongAnswer(name);
    case "threw": {
      const thrown = outcome.value === undefined ? outcome.error : show(fromWire(outcome.value));
      return say.threw(name, quote && thrown ? clip(visible(thrown), 300) : undefined);
    }
    case "limit":
      return say.limits[outcome.limit](name);
    case "rule": {
      const rule = exercise.rules?.[outcome.rule];
      return say.brokeRule(name, outcome.used, rule ? inLanguage(rule.text, language) : say.noDynamicCode);
    }
    case "syntax":
      return say.syntaxError(visible(outcome.error));
    case "unresolved":
      return say.unresolvedImport(quote ? clip(show(outcome.specifier), 100) : "…");
    case "no-function":
      return say.noFunction(name, [...new Set(program[0].declared.map((declared) => declared.name))].slice(0, 8));
  }
}

function explainLoad(load: Outcome, stop: Stop | undefined, context: ExplainContext): Omit<Explanation, "status"> {
  const say = verdictMessages[context.language];
  const location = locate(context.program, load.site);
  if (stop) return { message: say.stopped[stop](context.suite.name) };
  if (load.kind !== "threw" && load.kind !== "limit")
    return { message: describeOutcome(load, context, true), location };
  const atLoad = { ...context, suite: { ...context.suite, name: say.topLevelCode } };
  return { message: describeOutcome(load, atLoad, true), location, hint: say.hints.failsOnLoad };
}

type Hint = Pick<Explanation, "hint" | "mistake">;

function hintOf(cause: { id: string; hint: Text } | undefined, language: Language): Hint {
  return cause ? { mistake: cause.id, hint: inLanguage(cause.hint, language) } : {};
}

function generalHint({ shown, returnsNothing }: FunctionVerdict, { program, language }: ExplainContext): Hint {
  const say = verdictMessages[language];
  const { outcome, value } = shown?.failure ?? {};
  if (shown?.keepsState) return { mistake: "keeps-state", hint: say.hints.keepsState };
  if (returnsNothing) {
    return outcome?.printed
      ? { mistake: "prints-and-does-not-return", hint: say.hints.printsOnly }
      : { mistake: "returns-nothing", hint: say.hints.returnsNothing };
  }
  const kind = value?.returned instanceof Opaque ? value.returned.kind : "";
  const { pitfalls } = runtimeOf(program[0].path);
  return hintOf(
    pitfalls.find((pitfall) => "returns" in pitfall && pitfall.returns.test(kind)),
    language,
  );
}

function toCostSeries(
  { family, label, measure, counts, within }: Series,
  { suite, language }: ExplainContext,
): CostSeries {
  const start = counts[0] ?? family.points[0].reference[measure];
  const points = family.points.map(({ size, reference }, index) => ({
    size,
    student: counts[index],
    reference: reference[measure],
    budget: start + family.allowed[index][measure],
  }));
  return { function: suite.name, family: inLanguage(label, language), measure, within, points };
}

function describeCost(cost: CostRun, { suite, program, language, detailed }: ExplainContext): string {
  const say = verdictMessages[language];
  const { showCall } = runtimeOf(program[0].path);
  const exceeded = cost.series.filter(({ within }) => !within);
  const series = exceeded.find(({ measure }) => measure === "comparisons") ?? exceeded[0];
  if (!detailed) return say.overBudget(suite.name);
  if (cost.overOnHidden) return say.overBudgetOnHidden(suite.name, inLanguage(cost.overOnHidden.label, language));
  if (!series) return say.tooHeavy(suite.name, clip(showCall(suite.name, cost.tooHeavy?.testCase.args ?? []), 200));
  const family = inLanguage(series.label, language);
  if (series.growth === null) return say.stoppedOnFamily(suite.name, family);
  const sizes = series.family.points.map(({ size }) => size);
  const range = { from: sizes[0], to: sizes[sizes.length - 1] };
  return say.overBudgetOn(suite.name, family, {
    ...range,
    measure: series.measure,
    growth: series.growth,
    allowed: series.allowed,
  });
}

function explainFully(verdict: FunctionVerdict, context: ExplainContext): Explanation {
  const { status, load, shown, mistake, cost, finding } = verdict;
  const { language, suite, program, detailed } = context;
  const say = verdictMessages[language];
  if (load) return { status, ...explainLoad(load, verdict.stop, context) };

  if (shown) {
    const { outcome } = shown.failure;
    const message = describeOutcome(outcome, context, detailed && !shown.withheld);
    const general = generalHint(verdict, context);
    return {
      status,
      message: shown.withheld ? `${message} ${say.onHiddenInput}` : message,
      location: locate(program, outcome.site),
      counterexample:
        shown.withheld || !detailed ? undefined : toCounterexample(suite, shown, runtimeOf(program[0].path), language),
      ...(general.hint ? general : hintOf(mistake ?? verdict.clue, language)),
    };
  }
  const passed = status === "passed";
  return {
    status,
    message: passed || !cost ? say.passed(Boolean(suite.cost)) : describeCost(cost, context),
    cost: cost?.series.map((series) => toCostSeries(series, context)),
    reviewReason: cost?.reviewReason && say.review[cost.reviewReason],
    overBudgetReason: passed ? undefined : "cost",
    ...(finding && explainRun(suite.name, finding, runtimeOf(program[0].path), language)),
    ...hintOf(mistake, language),
  };
}

export function explain(verdict: FunctionVerdict, context: ExplainContext): Explanation {
  const explanation = explainFully(verdict, context);
  if (verdict.stop) explanation.reviewReason = verdictMessages[context.language].review.watchdog;
  if (context.detailed) return explanation;
  const { status, reviewReason, overBudgetReason, location, runsLike } = explanation;
  const message = runsLike ? runMessages[context.language].notThisAlgorithm(context.suite.name) : explanation.message;
  return { status, message, reviewReason, overBudgetReason, location: verdict.load && location };
}
