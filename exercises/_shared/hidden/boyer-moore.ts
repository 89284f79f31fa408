import { fc, type HiddenTests } from "motif-grader";
import { memoryTraps } from "../boyer-moore.ts";
import type { SearchArgs } from "../search-cases.ts";
import { awkwardCharacters, characters } from "../strings.ts";
import { inOtherLetters, nearlyPeriodic, searchInput, stringOver } from "./random.ts";
import { hiddenSearch } from "./search.ts";

export const randomTablePatterns: HiddenTests<[string]> = {
  secret: [[`x${"y".repeat(270)}z`]],
  random: [
    { from: fc.tuple(stringOver("abcdef", 4, 14)), count: 12 },
    { from: fc.tuple(stringOver(`ab${awkwardCharacters}`, 4, 12).map((rest) => `z${rest}`)), count: 4 },
    { from: fc.tuple(stringOver(characters(), 20, 60)), count: 2 },
  ],
};

/** A search that remembers what it has matched goes wrong only on long near matches, so it gets more of them. */
export function randomWithMemory(): HiddenTests<SearchArgs> {
  const { secret = [], random = [], ...rest } = hiddenSearch();
  return {
    ...rest,
    secret: [...secret, ...memoryTraps.map((args) => args.map(inOtherLetters) as SearchArgs)],
    random: [
      ...random,
      { from: searchInput(nearlyPeriodic("ab", 5, 10), "abc", 12), count: 16 },
      { from: searchInput(stringOver("aaabc", 5, 9), "abc", 12), count: 16 },
    ],
  };
}
