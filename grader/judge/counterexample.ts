import type { Language } from "../base/language.ts";
import { clip, visible } from "../base/text.ts";
import { fromWire, type Wire } from "../base/values/wire.ts";
import { Flaw } from "../course/answer.ts";
import { inLanguage } from "../course/text.ts";
import type { Runtime } from "../sandbox/runtime.ts";
import type { TestSuite } from "./pack/pack.ts";
import type { Reproduction } from "./reproduce.ts";
import type { Counterexample } from "./result.ts";
import { answerOf } from "./test-case.ts";

const maxPrinted = 2000;

export function toJson(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify(value, (_key, item) => {
      if (typeof item === "bigint") return String(item);
      return item instanceof Map || item instanceof Set ? [...item] : item;
    }),
  );
}

function printedText(lines: Wire[][], show: Runtime["show"]): string {
  const text = (value: Wire): string => (typeof value === "string" ? visible(value, true) : show(fromWire(value)));
  return clip(lines.map((values) => values.map(text).join(" ")).join("\n"), maxPrinted);
}

export function toCounterexample(
  suite: TestSuite,
  { failure, after }: Reproduction,
  { show, showCall }: Runtime,
  language: Language,
): Counterexample {
  const { name, definition } = suite;
  const { testCase, outcome, value } = failure;
  const answer = answerOf(definition);
  const readable = value && !(value.read instanceof Flaw);
  return {
    function: name,
    args: toJson(testCase.args) as unknown[],
    params: definition.params,
    call: showCall(name, testCase.args),
    expected: show(testCase.expected),
    severalRight: answer.several ?? false,
    // A table is easier to compare in the form that `expected` has.
    actual: value && show(readable ? value.read : value.returned),
    flaw: value?.flaw && visible(inLanguage(value.flaw.text, language)),
    after: after && showCall(name, after.args),
    printed: outcome.printed && printedText(outcome.printed, show),
    figure: readable ? answer.figure?.(value.read, testCase.expected, ...testCase.args) : undefined,
  };
}
