// The visible cases of every search. Each group is aimed at a kind of mistake.
import {
  allStrings,
  alwaysColliding,
  awkwardCharacters,
  characters,
  cycle,
  everyCharacterInWords,
  everyWord,
  lookalikes,
  noise,
} from "./strings.ts";

export type SearchArgs = [text: string, pattern: string];

export const searchExamples: { args: SearchArgs; returns: number[] }[] = [
  { args: ["aabababaa", "ab"], returns: [1, 3, 5] },
  { args: ["abracadabra", "ra"], returns: [2, 9] },
  { args: ["abracadabra", "bri"], returns: [] },
  { args: ["annale annuelle", "annale"], returns: [0] },
  { args: ["ACGAACACAGGACGACAGGTACA", "ACA"], returns: [4, 6, 14, 20] },
  { args: ["abracadabrabracadabridabra", "cadabrid"], returns: [14] },
  { args: ["abrabbabababiacadabridabra", "bababia"], returns: [7] },
  { args: ["CGTGCCTACTTACTTACTTACTTACGCGAA", "CTTACTTAC"], returns: [8, 12, 16] },
  {
    args: ["Si six scies scient six cypres, six cent six scies scierons six cent six cypres.", "cypres"],
    returns: [24, 73],
  },
  {
    args: ["Si six scies scient six cypres, six cent six scies scierons six cent six cypres.", "six"],
    returns: [3, 20, 32, 41, 60, 69],
  },
];

/** Swapping a and b changes nothing, so patterns start with a. */
function patterns(shortest: number, longest: number): string[] {
  return allStrings("ab", shortest - 1, longest - 1).map((rest) => `a${rest}`);
}

const short = allStrings("ab", 0, 3).flatMap((text) => patterns(1, 3).map((pattern): SearchArgs => [text, pattern]));

/** Every prefix and suffix of the pattern runs into an occurrence, which tests each shift and fallback. */
function overlaps(pattern: string): SearchArgs {
  const pieces = [...pattern].map((_, cut) => pattern.slice(0, cut) + pattern + pattern.slice(cut + 1));
  return [pieces.join(""), pattern];
}

const awkward = [...awkwardCharacters].flatMap((odd): SearchArgs[] => [
  [`a${odd}a${odd}${odd}a`, "a"],
  [`ba${odd}a${odd}${odd}aba${odd}`, `${odd}a`],
  [`${odd}ba${odd}${odd}a${odd}a`, `a${odd}`],
  [`a${odd}a${odd}a`, `a${odd}a`],
  // Absent from the pattern, it decides a shift from each place of a window.
  [`${odd}bbabba${odd}babbab${odd}abb`, "abb"],
]);

/** Windows that differ from the pattern in one place each, by a lookalike. */
const almostEqual = lookalikes.map(([other, letter]): SearchArgs => {
  const windows = [0, 1, 2, 3, 4].map((at) => letter.repeat(at) + other + letter.repeat(4 - at));
  return [windows.join("z"), letter.repeat(5)];
});

const anyCharacter: SearchArgs[] = [
  ...everyCharacterInWords.map((word): SearchArgs => [word + word.slice(1) + word, word]),
  // Whatever joins the pattern to the text also follows an occurrence here.
  [`a${[...characters()].join("a")}a`, "a"],
  ["xconstructor", "constructor"],
  [alwaysColliding[0], alwaysColliding[1]],
];

/** A border found only after two or three fallbacks, in the table or in the search, is the start of an occurrence. */
export const deepFallbacks: SearchArgs[] = [
  ["aabaaabaac", "aabaac"],
  ["abbababbabc", "abbabc"],
  ["abacabaabacabab", "abacabab"],
  ["abababaabababab", "abababab"],
  ["aabaabaaabaabaab", "aabaabaab"],
  ["aabaabaaabaabaaa", "aabaabaaa"],
  ["ababaabaababaabab", "ababaabab"],
  ["abbabbababbabbaba", "abbabbaba"],
  ["aabaabaabaaabaabaabaaa", "aabaabaabaaa"],
  ["abbabbabbababbabbabbaba", "abbabbabbaba"],
];

export const notorious: SearchArgs[] = [
  ["a", "a"],
  ["aaa", "aa"],
  ["aab", "ab"],
  ["abaa", "aa"],
  ["baaa", "aaa"],
  ["aabaa", "aaa"],
  ["a*a", "*a"],
  ["a$", "a"],
  ["ababbb", "aabbb"],
  ["bbaaaabaabaacabaa", "baacabaa"],
  ["aacaba", "aaba"],
  ["abbbabc", "bbc"],
  ["aabaaabaab", "aabaab"],
  ["abacababacabad", "abacabad"],
  ["abacabadabacababacabadabacabae", "abacabadabacabae"],
  ["cbccc", "acc"],
  ["acaaca", "baca"],
  ["abaaba", "caba"],
  ["abbaaa", "abaaa"],
  ["acabaacaacabaaca", "acabaaca"],
  ["aAa", "A"],
  ["e\u00e9i\u00e9", "i"],
  ["0 1", " "],
  [" ", " "],
  ["00", "0"],
  ["a\0", "a\0\0"],
  ["a.c abc", "a.c"],
  // These two match a window that starts on the padding of a text counted from 1.
  [" b", "  "],
  ["", "#"],
  ["\0\0", "\0"],
  ["ab", "\0a"],
  ...deepFallbacks,
];

/** A third letter shows mistakes that two cannot: it can differ from both the letter tried and the next one. */
const threeLetters = ["aab", "abb", "abc", "aaba", "abac"].map((pattern): SearchArgs => [everyWord("abc", 5), pattern]);

const longPattern = noise("abcdefgh", 260, 3);

/** Lengths, positions and shifts above 256, which overflow a Uint8Array. */
const long: SearchArgs[] = [
  [`${characters()}\u00fe\u00ff`, "\u00fe\u00ff"],
  [`${"c".repeat(258)}${cycle("ab", 33)}`, cycle("ab", 31)],
  [`b${"a".repeat(31)}${"b".repeat(2)}${"a".repeat(30)}`, "a".repeat(31)],
  [`${"z".repeat(256)}${longPattern.slice(0, 256)}`, longPattern.slice(0, 256)],
  [`${longPattern.slice(0, 259)}z${longPattern}`, longPattern],
  [`z${longPattern.slice(1)}${longPattern}`, longPattern],
  [`${"a".repeat(260)}ba`, `${"a".repeat(258)}b`],
  ["a".repeat(261), "a".repeat(259)],
];

export const searchCases: SearchArgs[] = [
  ...notorious,
  ...short,
  ...awkward,
  ...almostEqual,
  ...anyCharacter,
  ...[...patterns(3, 4), "abaab", "aabaa", "abcab", "aabaaa", "abacabab"].map(overlaps),
  ...threeLetters,
  ...long,
];
