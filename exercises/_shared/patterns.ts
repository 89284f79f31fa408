// What functions of one non-empty string share: failure tables, borders and the like.
import type { Cost, Family, FunctionDefinition, Text } from "motif-grader";
import { withRoomForHelpers } from "./families.ts";
import { deepFallbacks } from "./search-cases.ts";
import {
  allStrings,
  alwaysColliding,
  awkwardCharacters,
  characters,
  cycle,
  everyCharacterInWords,
  lookalikes,
  noise,
} from "./strings.ts";

const awkward = [...awkwardCharacters].map((odd) => `${odd}a${odd}${odd}a${odd}`);
const nestedBorders = [
  "aabaaab",
  "aabaabaaa",
  "abacabab",
  "abacabadabacabac",
  "abaababaabaab",
  "abcabdabcabc",
  "aAaA",
  "a\0",
];
const longWord = noise("abcd", 258);
const long = [`${"a".repeat(259)}ba`, `${longWord}z${longWord}`, `${cycle("ab", 262)}b`];

export const patternCases: [string][] = [
  ...allStrings("ab", 0, 5).map((rest) => `a${rest}`),
  ...allStrings("abc", 2, 2).map((rest) => `ab${rest}`),
  ...awkward,
  ...everyCharacterInWords.map((word) => word + word.slice(0, 2)),
  ...lookalikes.map(([other, letter]) => `a${other}ca${letter}c`),
  "constructor",
  alwaysColliding.join(""),
  ...nestedBorders,
  ...deepFallbacks.map(([, pattern]) => `${pattern}c`),
  ...long,
].map((pattern) => [pattern]);

/** Drops the same letter from both ends, or renames a letter. */
export function simplifyPattern(pattern: string): [string][] {
  const renamed = [...new Set(pattern)].flatMap((letter) =>
    [..."abc"].map((plain) => pattern.replaceAll(letter, plain)),
  );
  return [pattern.slice(1, -1), ...renamed.slice(0, 30)].map((simpler) => [simpler]);
}

/** The parts of a definition that only depend on the argument being one non-empty string. */
export function ofPattern(
  name = "pattern",
): Pick<FunctionDefinition<[string]>, "params" | "cases" | "accepts" | "simplify" | "replay"> {
  return {
    params: [name],
    cases: patternCases,
    accepts: (pattern) => pattern.length > 0,
    simplify: simplifyPattern,
    replay: "windows",
  };
}

// Linear methods differ by small factors, and a quadratic one by twenty or more here.
export function growing(label: Text, input: (m: number) => string): Family<[string]> {
  return withRoomForHelpers({ label, sizes: [32, 96, 192], input: (m) => [input(m)], tolerance: { comparisons: 4 } });
}

export const linearInPattern: Cost<[string]> = {
  comparisons: true,
  families: [
    growing({ en: "a string of a’s", fr: "une chaîne de a" }, (m) => "a".repeat(m)),
    growing(
      { en: "a string of a’s that ends with a b", fr: "une chaîne de a terminée par un b" },
      (m) => `${"a".repeat(m - 1)}b`,
    ),
    // What was learnt from the first long match must not be the only thing remembered.
    growing(
      { en: "a string of a’s with one b, a third of the way", fr: "une chaîne de a, avec un seul b au premier tiers" },
      (m) => `${"a".repeat(m / 3)}b`.padEnd(m, "a"),
    ),
  ],
};

type PatternAndAlphabet = [pattern: string, alphabet: string];

const lettersOf = (text: string): string => [...new Set(text)].join("");

/** The same parts, for a function of a pattern and an alphabet that covers it. */
export const overAlphabet: Pick<FunctionDefinition<PatternAndAlphabet>, "params" | "cases" | "accepts"> = {
  params: ["pattern", "alphabet"],
  cases: [
    ...patternCases
      .filter(([pattern]) => pattern.length < 20)
      .map(([pattern], i): PatternAndAlphabet => [pattern, lettersOf(["", "ba", "zc"][i % 3] + pattern)]),
    [`${"a".repeat(257)}ba`, "ab"],
    [",:;|-_", ",:;|-_"],
    ["a", characters()],
  ],
  accepts: (pattern, alphabet) => pattern !== "" && lettersOf(alphabet + pattern) === alphabet,
};
