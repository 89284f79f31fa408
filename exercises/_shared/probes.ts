// The inputs on which the run of a search is judged.
import type { SearchArgs } from "./search-cases.ts";
import { characters, cycle, noise } from "./strings.ts";

/** Statements leave the shift after an occurrence open, so these texts have just one, at the very end. */
export function endingInOnlyOccurrence([text, pattern]: SearchArgs): SearchArgs {
  let whole = text + pattern;
  for (let at = whole.indexOf(pattern); at < text.length; at = whole.indexOf(pattern)) {
    whole = `${whole.slice(0, at)}_${whole.slice(at + 1)}`;
  }
  return [whole, pattern];
}

/** Prefixes and suffixes of the pattern between stray letters, so that windows fail at every depth. */
function nearMatches(pattern: string, alphabet: string, pieces: number, salt: number): string {
  const picks = [...noise(characters(), pieces, salt)].map((pick) => pick.charCodeAt(0));
  const piece = (pick: number, index: number): string => {
    const cut = 1 + (pick % (pattern.length - 1));
    return (index % 3 === 0 ? pattern.slice(0, cut) : pattern.slice(cut)) + noise(alphabet, pick % 3, pick + salt);
  };
  return picks.map(piece).join("");
}

/** The shortest inputs on which two searches of the course, or one and a known mistake, try other windows. */
const shortest: SearchArgs[] = [
  ["abaaa", "aaa"],
  ["bbaaa", "aaa"],
  ["aaaab", "aab"],
  ["abaab", "aab"],
  ["aaaba", "aba"],
  ["acaba", "aba"],
  ["aaabb", "abb"],
  ["ababb", "abb"],
  ["abbaab", "aab"],
  ["bbbabb", "abb"],
  ["aabbabab", "abab"],
  ["aaabaabab", "abab"],
];

/** Chance seldom calls for a turbo shift. These do, by 2 to 14 places. */
const turboShifts: SearchArgs[] = [
  ["aaaaababaab", "abaab"],
  ["aaaabaaabbab", "abbab"],
  ["abbbabbabab", "bbabab"],
  ["cbababaabababa", "abababa"],
  ["bbababababaabababababa", "abababababa"],
  ["aababababababababbabababababababa", "babababababababa"],
];

const patternsOver: [alphabet: string, patterns: string[]][] = [
  ["ab", ["aab", "aba", "baa", "abab", "abaab", "aabaaa", "babbab", "abaababa", "aaaaaaaa", "abbabbabba"]],
  ["abc", ["abc", "acca", "abcab", "cabab", "abacaba", "ccacbcacc", "abcabcabcab"]],
  // Letters that a table takes for the same if it folds case, or keeps only 5, 6 or 7 bits of a code.
  ["aAbB!áâ", ["abaab", "AbâBa"]],
  ["abcdef", ["face", "decade", "abcdbabdcab", noise("abcde", 18, 5)]],
  ["\0 0éÿ", ["é\0ÿ0é", "\0\0ÿ \0\0ÿ"]],
  [characters(), [noise(characters(), 9, 7), `${cycle("ab", 12)}c${cycle("ab", 18)}`, noise(characters(), 40, 8)]],
];

const withoutOccurrence: SearchArgs[] = patternsOver.flatMap(([alphabet, patterns]) =>
  patterns.map((pattern, index): SearchArgs => {
    const pieces = pattern.length > 16 ? 6 : 10;
    return [
      nearMatches(pattern, alphabet, pieces, index + 1) + noise(alphabet, 2 * pattern.length, index + 9),
      pattern,
    ];
  }),
);

/** Patterns have three letters or more: on shorter ones, most searches coincide. */
export const searchProbes: SearchArgs[] = [
  ...shortest,
  ...turboShifts,
  ...withoutOccurrence.map(endingInOnlyOccurrence),
];

/** For a search whose statement also says what follows an occurrence. */
export const probesWithOccurrences: SearchArgs[] = [
  ...searchProbes,
  ["aaaaa", "aaa"],
  ["aaaabbaaa", "aaa"],
  ["abababab", "abab"],
  ["abababbbcabab", "abab"],
  ["abcabcabcabdbcabdcabcabcab", "abcabcab"],
  ["abcabcab", "abc"],
  ...(
    [
      ["aab", 6],
      ["abc", 8],
      ["abaab", 8],
      ["abcd", 14],
      ["a", 30],
    ] as const
  ).map(([period, m], index): SearchArgs => {
    const [pattern, run] = [m, m + 3 * period.length + 1].map((length) => cycle(period, length));
    return [run + nearMatches(pattern, "abc", 2, index + 1) + run, pattern];
  }),
];

/** With shifts that fit in no byte, for a search whose table is quick to build at any length. */
export const probesWithLongShifts: SearchArgs[] = [
  ...searchProbes,
  ["z".repeat(540) + noise("abcd", 270), noise("abcd", 270)],
];
