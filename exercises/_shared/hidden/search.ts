// All that is hidden of a search whose cost and run are judged.
import { fc, type HiddenTests } from "motif-grader";
import { endingInOnlyOccurrence } from "../probes.ts";
import type { SearchArgs } from "../search-cases.ts";
import { characters } from "../strings.ts";
import { randomSearches, searchInput, stringOver } from "./random.ts";
import { varySearch } from "./vary.ts";

/** Probes that no kit holds, two of them long. */
function randomProbes(longestPattern: number): HiddenTests<SearchArgs>["randomProbes"] {
  const long = (alphabet: string, patterns: fc.Arbitrary<string>): fc.Arbitrary<SearchArgs> =>
    fc
      .tuple(searchInput(patterns, alphabet, 4), stringOver(alphabet, 260, 400))
      .map(([[text, pattern], before]) => [before + text, pattern]);
  const draws = [
    { from: searchInput(stringOver("xyz", 4, 9), "wxyz", 12), count: 4 },
    { from: long("stuvwxyz", stringOver("uvwxyz", 5, 12)), count: 1 },
    { from: long(characters(128), stringOver(characters(128), longestPattern - 8, longestPattern)), count: 1 },
  ];
  return draws.map(({ from, count }) => ({ from: from.map(endingInOnlyOccurrence), count }));
}

export function hiddenSearch(longestPattern = 48): HiddenTests<SearchArgs> {
  return { ...randomSearches(longestPattern), randomProbes: randomProbes(longestPattern), vary: varySearch };
}

/** The same draws, for a search that takes more arguments. */
export function drawsWith<Args extends unknown[]>(
  adapt: (from: fc.Arbitrary<SearchArgs>) => fc.Arbitrary<Args>,
): Pick<HiddenTests<Args>, "random" | "randomProbes"> {
  const { random, randomProbes } = hiddenSearch();
  const adaptAll = (draws: typeof random): HiddenTests<Args>["random"] =>
    draws?.map(({ from, count }) => ({ from: adapt(from), count }));
  return { random: adaptAll(random), randomProbes: adaptAll(randomProbes) };
}
