// Generators for hidden cases. Only hidden.ts files import this folder, so it stays out of student kits.
import { fc, type HiddenTests } from "motif-grader";
import { notorious, type SearchArgs } from "../search-cases.ts";
import { awkwardCharacters, characters, cycle } from "../strings.ts";

export function stringOver(alphabet: string, minLength: number, maxLength: number): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength, size: "max" });
}

/** A short unit repeated, with up to two letters changed: many long borders and near matches. */
export function nearlyPeriodic(alphabet: string, minLength: number, maxLength: number): fc.Arbitrary<string> {
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...alphabet)), { maxLength: 2 });
  const length = fc.integer({ min: minLength, max: maxLength });
  return fc.tuple(stringOver(alphabet, 1, 5), length, changes).map(([unit, size, edits]) => {
    const letters = [...cycle(unit, size)];
    for (const [place, letter] of edits) letters[place % size] = letter;
    return letters.join("");
  });
}

/** A text made of the pattern, its prefixes and suffixes, and stray letters. */
export function textAround(pattern: string, alphabet: string, pieces: number): fc.Arbitrary<string> {
  const cut = fc.nat(pattern.length);
  const piece = fc.oneof(
    fc.constant(pattern),
    cut.map((at) => pattern.slice(0, at)),
    cut.map((at) => pattern.slice(at)),
    stringOver(alphabet, 1, 2),
  );
  return fc.array(piece, { minLength: 2, maxLength: pieces, size: "max" }).map((parts) => parts.join(""));
}

export function searchInput(
  patterns: fc.Arbitrary<string>,
  alphabet: string,
  pieces: number,
): fc.Arbitrary<SearchArgs> {
  return patterns.chain((pattern) => fc.tuple(textAround(pattern, alphabet, pieces), fc.constant(pattern)));
}

/** Chance seldom draws a trap, so the visible ones come back in other letters. */
export function inOtherLetters(word: string): string {
  return word.replaceAll("a", "x").replaceAll("b", "y");
}

const traps = [...notorious, ["a#a", "a"], ["a$a", "a"], ["a", "ab"]].map(
  (args) => args.map(inOtherLetters) as SearchArgs,
);

/** The hidden cases of a search whose pattern has at most `longestPattern` characters. */
export function randomSearches(longestPattern = 48): HiddenTests<SearchArgs> {
  return {
    secret: traps,
    random: [
      { from: searchInput(stringOver("ab", 2, 7), "ab", 8), count: 24 },
      { from: searchInput(nearlyPeriodic("abc", 4, 10), "abc", 8), count: 20 },
      { from: searchInput(stringOver(awkwardCharacters, 1, 4), awkwardCharacters, 6), count: 6 },
      { from: searchInput(stringOver(characters(), 5, longestPattern), characters(), 4), count: 3 },
      { from: searchInput(nearlyPeriodic("ab", 16, longestPattern), "ab", 4), count: 3 },
    ],
  };
}
