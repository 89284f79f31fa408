// For a failure that matches no known mistake: what all the failing inputs have in common, where chance cannot explain it.
import { type Localized, localizer } from "../base/language.ts";
import { lengthOf, stringsIn } from "../base/values/measure.ts";
import type { InputTrait, Pitfall } from "../sandbox/runtime.ts";
import { clueMessages } from "./messages/clues.ts";
import type { Failure, TestCase } from "./test-case.ts";

export interface Clue {
  id: string;
  hint: Localized;
}

/** The most that chance may account for. */
const significance = 0.02;

type ClueId = keyof typeof clueMessages.en;

function clue(id: ClueId, param = ""): Clue {
  const hint = localizer(clueMessages)((say) => say[id](param));
  return { id: ["clue", id, param].filter(Boolean).join("-"), hint };
}

function containing(id: ClueId, characters: RegExp): Clue & InputTrait {
  return { ...clue(id), holds: (args) => stringsIn(args).some((text) => characters.test(text)), growsLikely: true };
}

/** The narrower of two traits comes first. */
function traitsOf(params: string[]): (Clue & InputTrait)[] {
  return [
    containing("nul", /\0/),
    containing("code-255", /\xff/),
    containing("above-127", /[^\0-\x7f]/),
    containing("blank", /\s/),
    containing("digit", /\d/),
    ...params.flatMap((param, index): (Clue & InputTrait)[] => [
      { ...clue("empty", param), holds: (args) => lengthOf(args[index]) === 0 },
      { ...clue("single", param), holds: (args) => lengthOf(args[index]) === 1 },
      { ...clue("zero", param), holds: (args) => args[index] === 0 },
    ]),
  ];
}

/** `results` has an entry for each of `testCases`. The input that the student is `shown` must bear the clue out. */
export function findClue(
  pitfalls: Pitfall[],
  params: string[],
  testCases: TestCase[],
  results: (Failure | undefined)[],
  shown: Failure,
): Clue | undefined {
  const failures = results.filter((result) => result !== undefined);
  if (failures.length === 0 || results.length < testCases.length) return undefined;
  const evidence = [shown, ...failures];
  const smallest = Math.min(...failures.map(({ testCase }) => testCase.size));

  const isShared = ({ holds, growsLikely }: InputTrait): boolean => {
    if (!evidence.every(({ testCase }) => holds(testCase.args))) return false;
    const peers = growsLikely ? testCases.filter(({ size }) => size >= smallest) : testCases;
    const share = peers.filter(({ args }) => holds(args)).length / peers.length;
    return share ** failures.length <= significance;
  };
  return [...pitfalls, ...traitsOf(params)].find((cause) =>
    "explains" in cause
      ? evidence.every(({ testCase, value }) => cause.explains(testCase.expected, value?.read))
      : "holds" in cause && isShared(cause),
  );
}
