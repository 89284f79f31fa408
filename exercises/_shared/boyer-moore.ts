// What the searches of the Boyer-Moore family share.
import type { Family, FunctionDefinition, RunProperty } from "motif-grader";
import { absentLetter, largeAlphabet, repeating } from "./families.ts";
import { searchProbes } from "./probes.ts";
import { keepsNoBitState } from "./runs/bit-states.ts";
import { buildsTableOnce, stopsAtFirstMismatch } from "./runs/windows.ts";
import { search } from "./search.ts";
import type { SearchArgs } from "./search-cases.ts";
import { allStrings, cycle, noise } from "./strings.ts";

export const alternating: string = cycle("ab", 33);

const farLetter = repeating(
  {
    en: "a text of c’s; the pattern has 33 letters, and only the first is a c",
    fr: "un texte de c ; le motif a 33 lettres, et seule la première est un c",
  },
  "c",
  `c${alternating.slice(1)}`,
);

/** About n/m windows here, against n for a search that does not skip: there is room for a few comparisons in each. */
const skipping: Family<SearchArgs>[] = [
  ...[absentLetter(alternating), farLetter].map((family) => ({
    ...family,
    sizes: [48, 144, 304],
    tolerance: { comparisons: 4 },
  })),
  { ...largeAlphabet(32), tolerance: { comparisons: 3 } },
];

export function failsInMiddle(m: number): Family<SearchArgs> {
  const [before, after] = [m >> 1, (m - 1) >> 1];
  const label = {
    en: `a text of a’s; the pattern is ${before} a’s, a b, then ${after} a’s`,
    fr: `un texte de a ; le motif est formé de ${before} a, d’un b, puis de ${after} a`,
  };
  return repeating(label, "a", `${"a".repeat(before)}b${"a".repeat(after)}`);
}

export const periodic: Family<SearchArgs> = repeating(
  {
    en: "the text abab…; the pattern is its first 33 letters",
    fr: "le texte abab… ; le motif reprend ses 33 premières lettres",
  },
  "ab",
  alternating,
);

/** Suffix lengths copied from the wrong place, and a memory kept when it no longer holds. */
export const memoryTraps: SearchArgs[] = [
  ["aababbab", "aabab"],
  ["cacabaaccaccac", "cac"],
  ["abaaaababa", "aababa"],
  ["babbabbbabb", "abbbabb"],
  ["abbabbaabbbabb", "abbabb"],
  ["abbbbbbbbbabbb", "abbbabbb"],
  ["bcaababbaababbab", "aabab"],
];

/** A shift one too long shows only where an occurrence starts just there, so each pattern meets many windows. */
const shiftCases: SearchArgs[] = [
  ...allStrings("ab", 4, 4).map((rest, i): SearchArgs => [`${noise("ab", 36, i + 1)}a${rest}`, `a${rest}`]),
  ["GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG"],
  ["b", "a"],
  ["bb", "ab"],
  ...memoryTraps,
];

interface SkippingOptions {
  cases?: SearchArgs[];
  probes?: SearchArgs[];
  properties?: RunProperty<SearchArgs>[];
}

/** A search that must skip as its accepted solutions do, and be thrifty on `families` too. */
export function skippingSearch(
  families: Family<SearchArgs>[],
  { cases = [], probes = searchProbes, properties = [] }: SkippingOptions = {},
): FunctionDefinition<SearchArgs> {
  // Some of these shift by 1, so a style that splits, reverses and joins each window takes 3m more steps a character.
  const roomy = families.map((family) => ({ copyAllowance: 112, ...family }));
  return search({
    cases: [...shiftCases, ...cases],
    probes,
    run: { sameWindows: true, properties: [...properties, stopsAtFirstMismatch, buildsTableOnce, ...keepsNoBitState] },
    cost: { comparisons: true, families: [...skipping, ...roomy] },
  });
}
