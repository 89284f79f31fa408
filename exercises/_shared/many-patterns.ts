// What the searches for several patterns at once share.
import { type Answer, type Family, Flaw, type Slip, show } from "motif-grader";
import { readIntegers } from "./numbers.ts";
import { deepFallbacks } from "./search-cases.ts";
import { characters, everyCharacterInWords, noise } from "./strings.ts";

export type ManyArgs = [text: string, patterns: string[]];
type Args = [text: string, patterns: string[], ...rest: unknown[]];
type Match = [patternIndex: number, position: number];

function onlyIn(these: Match[], others: Match[]): Match[] {
  const excluded = new Set(others.map(String));
  return these.filter((match) => !excluded.has(String(match)));
}

export const matches: Answer<Args, Match[]> = {
  read(returned) {
    const pairs = Array.isArray(returned)
      ? Array.from(returned, (pair) => pair?.length === 2 && readIntegers(pair))
      : [false];
    if (pairs.every(Array.isArray)) return (pairs as Match[]).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    return new Flaw("not-pairs", {
      en: "An array of pairs [patternIndex, position] is expected.",
      fr: "Un tableau de couples [indice du motif, position] est attendu.",
    });
  },
  check(actual, expected, _text, patterns) {
    const [missed] = onlyIn(expected, actual);
    if (missed) {
      const pattern = show(patterns[missed[0]]);
      return new Flaw("missed", {
        en: `The occurrence of ${pattern} at position ${missed[1]} is missing.`,
        fr: `Il manque l’occurrence de ${pattern} en position ${missed[1]}.`,
      });
    }
    const [invented] = onlyIn(actual, expected);
    if (invented) {
      return new Flaw("invented", {
        en: `Pattern ${invented[0]} does not occur at position ${invented[1]}.`,
        fr: `Le motif ${invented[0]} n’apparaît pas en position ${invented[1]}.`,
      });
    }
    if (actual.length === expected.length) return undefined;
    return new Flaw("repeated", {
      en: "Each pair must appear once.",
      fr: "Chaque couple doit figurer une seule fois.",
    });
  },
  figure(actual, expected, text, patterns) {
    const mark = (found: Match[], state: "missed" | "invented") =>
      found.flatMap(([index, position]) => (patterns[index] ? { position, pattern: patterns[index], state } : []));
    const marks = [...mark(onlyIn(expected, actual), "missed"), ...mark(onlyIn(actual, expected), "invented")];
    return marks.length > 0 ? { kind: "alignment", text, marks: marks.slice(0, 6) } : undefined;
  },
};

export const matchSlips: Slip<Args>[] = [
  {
    id: "position-first",
    value: (right: Match[]) => right.map(([index, position]) => [position, index]),
    hint: {
      en: "Your pairs are the wrong way round: the pattern’s index comes first, then the position.",
      fr: "Vos couples sont à l’envers : l’indice du motif vient en premier, puis la position.",
    },
  },
  {
    id: "end-positions",
    value: (right: Match[], _text, patterns) =>
      right.map(([index, position]) => [index, position + patterns[index].length - 1]),
    hint: {
      en: "You give the position where each occurrence ends. Give the position where it starts.",
      fr: "Vous donnez la position où chaque occurrence se termine. Il faut celle où elle commence.",
    },
  },
];

export function arePatterns(patterns: string[]): boolean {
  return patterns.length > 0 && !patterns.includes("") && new Set(patterns).size === patterns.length;
}

export const hundredPatterns: Family<ManyArgs> = {
  label: { en: "a random text and a hundred patterns", fr: "un texte aléatoire et cent motifs" },
  sizes: [20, 60, 140],
  input: (n) => [
    noise("abcdefghij", n),
    Array.from({ length: 100 }, (_, i) => `${"abcdefghij"[i % 10]}${"abcdefghij"[Math.floor(i / 10)]}z`),
  ],
};

/** A family of one pattern, as a list of one. */
export function asList(family: Family<[string, string]>): Family<ManyArgs> {
  return {
    ...family,
    input(size) {
      const [text, pattern] = family.input(size);
      return [text, [pattern]];
    },
  };
}

const ab = ["aa", "ab", "ba", "bb"];

/** The patterns of each case have one length. */
export const sameLengthCases: ManyArgs[] = [
  ["", ["a"]],
  ["a", ["a"]],
  ["a", ["ab", "aa"]],
  ["ab", ["b", "a"]],
  ["ab", ["ab"]],
  ["ba", ["ab"]],
  ["aaa", ["aa"]],
  ["aabba", ab],
  ["cab", ["ab", "ca"]],
  ["abcab", ["bca", "abc", "cab"]],
  ["acb", ["a", "c"]],
  // A read outside the text can pass for a NUL.
  ["a", ["\0", "a"]],
  ["ab", ["\0a", "b\0"]],
  ["a\0\0$#* \n07éÿa", ["\0\0", "a\0", "$#", "* ", "\n0", "07", "éÿ", "ÿa"]],
  ["xvalueOfx", ["valueOf", "alueOfx"]],
  ["a,b", ["a", "b"]],
  ["a,b", ["a,b"]],
  [characters(), everyCharacterInWords.slice(0, -1)],
  [noise("ab", 40), ["abab", "aabb", "baba", "bbba"]],
  [`${"c".repeat(258)}abba`, ab],
  [`z${noise("abcd", 262)}`, [noise("abcd", 260), noise("abcd", 261).slice(1)]],
];

/** Patterns that lie inside one another, and links that take several steps. */
export const nestedCases: ManyArgs[] = [
  ["aa", ["a", "aa"]],
  ["ab", ["ab", "b"]],
  ["ab", ["ab", "a"]],
  ["abc", ["abcd", "bc"]],
  ["abc", ["abcd", "bcd", "c"]],
  ["abc", ["c", "bc", "abc"]],
  ["abcd", ["cd", "d", "abce"]],
  ["abcd", ["abcd", "bce", "cd"]],
  ["abcde", ["abcdx", "bcdy", "cdz", "de"]],
  ["abcdef", ["abcdex", "bcdy", "cdz", "def"]],
  ["aabaaab", ["aabaab", "aaab", "aab"]],
  ["aaaab", ["aaab", "a", "aa"]],
  ["abab", ["bab", "abac", "ab"]],
  ["abcx", ["abcd", "bd", "cx"]],
  // With over ten states, a state's number and a code written side by side no longer name one edge.
  [`a${[...characters(190)].join("a")}`, Array.from({ length: 14 }, (_, run) => "a".repeat(run + 2))],
  ...deepFallbacks.map(([text, pattern]): ManyArgs => [text, [pattern]]),
  [`${"a".repeat(259)}b`, [`${"a".repeat(257)}b`, "ab"]],
];
