// Recognises a known mistake by its behaviour. No hint is better than a wrong one, so every test here is strict.
import { digest } from "../base/digest.ts";
import { canonical } from "../base/values/measure.ts";
import { Flaw } from "../course/answer.ts";
import type { FunctionDefinition } from "../course/define.ts";
import type { CostRun } from "./cost.ts";
import type { MistakeSignature } from "./pack/pack.ts";
import type { Failure } from "./test-case.ts";

const valueMark = "=";

/** What a call did, in a form that another style of the same mistake would share. */
export function tokenOf(definition: FunctionDefinition, failure: Failure | undefined): string {
  if (!failure) return "";
  const { outcome, value } = failure;
  if (outcome.kind === "threw") return `!${outcome.error?.split(":")[0] ?? ""}`;
  if (!value) return "~";
  if (definition.answer?.several) return `?${value.flaw?.id}`;
  const text = canonical(value.read instanceof Flaw ? value.returned : value.read);
  return valueMark + (text.length > 12 ? digest(text).slice(0, 8) : text);
}

/** From 0, no match, to 1, the same behaviour on every case. */
function likeness(student: string[], mistake: (string | null)[]): number {
  const pairs = student.flatMap((own, index) => {
    const known = mistake[index];
    return typeof known === "string" ? { own, known } : [];
  });
  const failing = pairs.filter(({ own, known }) => own || known);
  const agreeing = failing.filter(({ own, known }) => own === known);
  // The hint must explain the failure that the student is shown, which is the first.
  const first = failing.find(({ own }) => own);
  if (!first || first.own[0] !== first.known[0]) return 0;
  if (first.own === first.known && agreeing.length >= 0.9 * failing.length) return agreeing.length / failing.length;

  const sameInputsFail = failing.every(({ own, known }) => own[0] === known[0]);
  if (sameInputsFail && failing.length >= 3 && failing.length <= 0.4 * pairs.length) return 0.6;
  // This mistake and another besides: every wrong value of the known one is there.
  const known = failing.filter((pair) => pair.known);
  const varied = new Set(known.map((pair) => pair.known)).size >= 4;
  return varied && first.own === first.known && agreeing.length === known.length ? 0.5 : 0;
}

function best(mistakes: MistakeSignature[], rate: (mistake: MistakeSignature) => number): MistakeSignature | undefined {
  const rated = mistakes.map((mistake) => ({ mistake, rating: rate(mistake) })).filter(({ rating }) => rating > 0);
  return rated.sort((a, b) => b.rating - a.rating)[0]?.mistake;
}

/** `results` are those of the visible cases. */
export function matchOutputs(
  mistakes: MistakeSignature[],
  definition: FunctionDefinition,
  results: (Failure | undefined)[],
): MistakeSignature | undefined {
  const tokens = results.map((result) => tokenOf(definition, result));
  return best(mistakes, (mistake) => (mistake.tokens ? likeness(tokens, mistake.tokens) : 0));
}

export function matchRule(mistakes: MistakeSignature[], used: string): MistakeSignature | undefined {
  return mistakes.find(({ uses }) => uses === used);
}

export function costProfile({ series, tooHeavy }: CostRun): NonNullable<MistakeSignature["cost"]> {
  return {
    growths: series.map(({ growth }) => growth),
    over: series.map(({ within }) => !within),
    heavy: Boolean(tooHeavy),
  };
}

/** Comparisons belong to the algorithm and must be close. Steps vary with style, and matter only where they alone fail. */
export function matchCost(mistakes: MistakeSignature[], run: CostRun): MistakeSignature | undefined {
  if (run.overOnHidden) return undefined;
  const byComparisons = run.series.some(({ measure, within }) => measure === "comparisons" && !within);
  return best(mistakes, ({ cost }) => {
    if (!cost || cost.heavy !== Boolean(run.tooHeavy)) return 0;
    const gaps = run.series.map(({ measure, growth, within }, index) => {
      const known = cost.growths[index];
      const gap =
        growth === null || known === null
          ? Number(growth !== known)
          : Math.abs(growth - known) / (Math.max(growth, known, 0) + 20);
      if (measure === "steps" && byComparisons) return gap / 100;
      if (within === cost.over[index]) return Infinity;
      if (measure === "steps") return within ? gap / 100 : gap / 0.4;
      return gap / 0.12;
    });
    return gaps.every((gap) => gap <= 1) ? 1 / (1 + gaps.reduce((sum, gap) => sum + gap, 0)) : 0;
  });
}
