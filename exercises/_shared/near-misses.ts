import type { SearchArgs } from "./search-cases.ts";
import { awkwardCharacters, lookalikes, noise } from "./strings.ts";

function changedAt(word: string, index: number): SearchArgs {
  return [`${word.slice(0, index)}z${word.slice(index + 1)}`, word];
}

const longWord = noise("abcd", 260);

/** A text that is the pattern but for one character. A yes-or-no answer hides most mistakes on other inputs. */
export const nearMisses: SearchArgs[] = [
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((index) => changedAt("abcdefghi", index)),
  ...[0, 131, 256, 259].map((index) => changedAt(longWord, index)),
  ...[...awkwardCharacters].map((odd): SearchArgs => ["aba", `a${odd}a`]),
  ["abc", "acb"],
  ["abc", "cba"],
  ...lookalikes.map(([other, letter]): SearchArgs => [`a${other}c`, `a${letter}c`]),
  ["a", "a\0"],
  ["a", "aundefined"],
];
