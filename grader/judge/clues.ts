// For a failure that matches no known mistake: what all the failing inputs have in common, where chance cannot explain it.
import { canonical } from "../base/values/measure.ts";
import type { Failure, TestCase } from "./test-case.ts";

export type Clue =
  | { id: "sorted-as-text" | "nul" | "code-255" | "above-127" | "blank" | "digit" | "inherited-key" | "long" }
  | { id: "empty" | "single" | "zero"; param: string };

interface Trait {
  clue: Clue;
  holds(args: unknown[]): boolean;
  /** Larger inputs hold more kinds of character, so such a trait must be rare even among those as large as the failures. */
  growsLikely?: boolean;
}

/** The most that chance may account for. */
const significance = 0.02;
const largestByte = 255;

function stringsIn(args: unknown[]): string[] {
  return args.flat().filter((arg) => typeof arg === "string");
}

function containing(clue: Clue, characters: RegExp): Trait {
  return { clue, holds: (args) => stringsIn(args).some((text) => characters.test(text)), growsLikely: true };
}

function lengthOf(value: unknown): number | undefined {
  return typeof value === "string" || Array.isArray(value) ? value.length : undefined;
}

/** The narrower of two traits comes first. */
function traitsOf(params: string[]): Trait[] {
  return [
    {
      clue: { id: "long" },
      holds: (args) => [...args, ...args.flat()].some((arg) => (lengthOf(arg) ?? 0) > largestByte),
    },
    containing({ id: "inherited-key" }, /constructor|toString|valueOf/),
    containing({ id: "nul" }, /\0/),
    containing({ id: "code-255" }, /\xff/),
    containing({ id: "above-127" }, /[^\0-\x7f]/),
    containing({ id: "blank" }, /\s/),
    containing({ id: "digit" }, /\d/),
    ...params.flatMap((param, index): Trait[] => [
      { clue: { id: "empty", param }, holds: (args) => lengthOf(args[index]) === 0 },
      { clue: { id: "single", param }, holds: (args) => lengthOf(args[index]) === 1 },
      { clue: { id: "zero", param }, holds: (args) => args[index] === 0 },
    ]),
  ];
}

function isSortedAsText({ testCase: { expected }, value }: Failure): boolean {
  if (!Array.isArray(expected) || !expected.every((item) => typeof item === "number")) return false;
  const sorted = expected.toSorted();
  return [sorted, sorted.toReversed()].some((order) => canonical(order) === canonical(value?.read));
}

/** `results` has an entry for each of `testCases`. The input that the student is `shown` must bear the clue out. */
export function findClue(
  params: string[],
  testCases: TestCase[],
  results: (Failure | undefined)[],
  shown: Failure,
): Clue | undefined {
  const failures = results.filter((result) => result !== undefined);
  if (failures.length === 0 || results.length < testCases.length) return undefined;
  const pastNine = ({ testCase }: Failure): boolean => [testCase.expected].flat().some((item) => Number(item) > 9);
  if ([shown, ...failures].every((failure) => isSortedAsText(failure) && pastNine(failure)))
    return { id: "sorted-as-text" };

  const smallest = Math.min(...failures.map(({ testCase }) => testCase.size));
  const explains = ({ holds, growsLikely }: Trait): boolean => {
    if (![shown, ...failures].every(({ testCase }) => holds(testCase.args))) return false;
    const peers = growsLikely ? testCases.filter(({ size }) => size >= smallest) : testCases;
    const share = peers.filter(({ args }) => holds(args)).length / peers.length;
    return share ** failures.length <= significance;
  };
  return traitsOf(params).find(explains)?.clue;
}
