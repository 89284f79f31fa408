// What Shift-And and Shift-Or share.
import type { FunctionDefinition } from "motif-grader";
import { absentLetter, allMatch, failsAtEnd } from "./families.ts";
import { ofPattern } from "./patterns.ts";
import { probesWithOccurrences } from "./probes.ts";
import { isNot, keepsBitState, looksMasksUp, type Polarity } from "./runs/bit-states.ts";
import { search } from "./search.ts";
import type { SearchArgs } from "./search-cases.ts";
import { allStrings, awkwardCharacters, characters, everyCharacterInWords, noise } from "./strings.ts";

/** The bits of a 32-bit integer, less its sign. */
export const longestPattern = 31;

const widePatterns = [9, 17, 30, 31].map((m) => noise("abc", m, m));

const maskCases: [string][] = [
  ...allStrings("ab", 0, 3).map((rest) => `a${rest}`),
  ...[...awkwardCharacters].map((odd) => `${odd}a${odd}${odd}b`),
  ...widePatterns,
  ...everyCharacterInWords,
  "constructor",
  "aAb",
  "7\0",
  "a".repeat(longestPattern),
  characters(256 - longestPattern),
].map((pattern) => [pattern]);

/** The parts of a definition that only depend on the argument being a pattern that fits in a mask. */
export const ofShortPattern: Omit<FunctionDefinition<[string]>, "examples"> = {
  ...ofPattern(),
  replay: undefined,
  cases: maskCases,
  accepts: (pattern) => pattern.length > 0 && pattern.length <= longestPattern,
};

// Work that grows with m takes 31 steps or more for each character. The usual margin on steps would reach that, so the
// accepted variants include a very costly style and the margin is small. Short texts keep functional copies cheap.
const tight = { sizes: [32, 64, 96], tolerance: { steps: 1.5 } };

export function bitParallelSearch(own: Polarity): FunctionDefinition<SearchArgs> {
  const other = own === "shift-and" ? "shift-or" : "shift-and";
  return search({
    longestPattern,
    replay: own === "shift-and" ? "bits" : "inverted-bits",
    probes: probesWithOccurrences,
    run: { properties: [isNot(other, own), keepsBitState(own), looksMasksUp] },
    cases: widePatterns.map((pattern) => [`z${pattern.slice(1)}${pattern}${pattern.slice(0, -1)}z${pattern}`, pattern]),
    cost: {
      comparisons: true,
      families: [
        { ...failsAtEnd(longestPattern), ...tight },
        { ...allMatch(longestPattern), ...tight },
        { ...absentLetter("a".repeat(longestPattern)), ...tight },
      ],
    },
  });
}
