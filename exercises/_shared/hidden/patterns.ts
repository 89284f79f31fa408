import { fc, type HiddenTests } from "motif-grader";
import { deepFallbacks } from "../search-cases.ts";
import { awkwardCharacters, characters } from "../strings.ts";
import { inOtherLetters, nearlyPeriodic, stringOver } from "./random.ts";

/** A word, something else, then the word again and again: borders inside borders. */
function nested(alphabet: string): fc.Arbitrary<string> {
  return fc
    .array(stringOver(alphabet, 1, 2), { minLength: 3, maxLength: 4 })
    .map((parts) => parts.reduce((word, part) => word + part + word));
}

/** The hidden cases of a function of one non-empty string. */
export function randomPatterns(): HiddenTests<[string]> {
  return {
    secret: deepFallbacks.map(([, pattern]) => [`${inOtherLetters(pattern)}c`]),
    random: [
      { from: fc.tuple(stringOver("ab", 7, 16)), count: 16 },
      { from: fc.tuple(nearlyPeriodic("abc", 6, 30)), count: 16 },
      { from: fc.tuple(fc.tuple(nested("ab"), stringOver("ab", 0, 4)).map((parts) => parts.join(""))), count: 8 },
      { from: fc.tuple(nested(awkwardCharacters)), count: 3 },
      { from: fc.tuple(nested(characters())), count: 2 },
    ],
  };
}

function shuffled(alphabet: string): fc.Arbitrary<string> {
  return fc.shuffledSubarray([...alphabet], { minLength: alphabet.length }).map((letters) => letters.join(""));
}

/** The hidden cases of a function of a pattern and an alphabet that covers it. */
export function randomPatternsOverAlphabet(): HiddenTests<[string, string]> {
  return {
    secret: deepFallbacks.map(([, pattern]) => [`${inOtherLetters(pattern)}c`, "cyx"]),
    random: [
      { from: fc.tuple(stringOver("ab", 5, 12), shuffled("abc")), count: 12 },
      { from: fc.tuple(nearlyPeriodic("abc", 5, 14), shuffled("abc")), count: 12 },
      { from: fc.tuple(nearlyPeriodic(awkwardCharacters, 4, 8), shuffled(awkwardCharacters)), count: 3 },
    ],
  };
}
