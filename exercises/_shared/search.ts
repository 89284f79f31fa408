// What every search exercise shares.
import type { Cost, FunctionDefinition, RunShape, Slip } from "motif-grader";
import { positions } from "./positions.ts";
import { type SearchArgs, searchCases, searchExamples } from "./search-cases.ts";

export const searchSlips: Slip<[text: string, pattern: string, ...rest: unknown[]]>[] = [
  {
    id: "first-position-only",
    value: (right: number[]) => right.slice(0, 1),
    hint: {
      en: "You return the first position only. Keep searching after a match.",
      fr: "Vous ne renvoyez que la première position. Poursuivez la recherche après une occurrence.",
    },
  },
  {
    id: "first-position-as-number",
    value: (right: number[]) => right[0] ?? -1,
    hint: {
      en: "You return the first position only, as a number. The answer is an array of all the positions.",
      fr: "Vous ne renvoyez que la première position, sous forme de nombre. Il faut le tableau de toutes les positions.",
    },
  },
  {
    id: "counts-from-one",
    value: (right: number[]) => right.map((position) => position + 1),
    hint: {
      en: "Your positions count from 1. The first character is at position 0.",
      fr: "Vos positions sont comptées à partir de 1. Le premier caractère est en position 0.",
    },
  },
  {
    id: "end-positions",
    value: (right: number[], _text, pattern) => right.map((position) => position + pattern.length - 1),
    hint: {
      en: "You give the position where each occurrence ends. Give the position where it starts.",
      fr: "Vous donnez la position où chaque occurrence se termine. Il faut celle où elle commence.",
    },
  },
  {
    id: "swapped-arguments",
    args: (text, pattern, ...rest) =>
      text === "" || rest.some((arg) => arg instanceof Map) ? undefined : [pattern, text, ...rest],
    hint: {
      en: "The text and the pattern are swapped. The text comes first, then the pattern.",
      fr: "Le texte et le motif sont inversés. Le texte vient en premier, puis le motif.",
    },
  },
  {
    id: "skips-last-window",
    value: (right: number[], text, pattern) => right.filter((position) => position < text.length - pattern.length),
    hint: {
      en: "An occurrence that ends on the last character of the text is missed: the last window is never tried.",
      fr: "Une occurrence qui finit sur le dernier caractère du texte vous échappe : la dernière fenêtre n’est jamais essayée.",
    },
  },
  {
    id: "skips-first-window",
    value: (right: number[]) => right.filter((position) => position > 0),
    hint: {
      en: "An occurrence at position 0 is missed: the first window is never tried.",
      fr: "Une occurrence en position 0 vous échappe : la première fenêtre n’est jamais essayée.",
    },
  },
  {
    id: "no-overlaps",
    value: (right: number[], _text, pattern) =>
      right.reduce<number[]>(
        (kept, at) => (at < (kept.at(-1) ?? -Infinity) + pattern.length ? kept : kept.concat(at)),
        [],
      ),
    hint: {
      en: "After a match you move past the whole occurrence, so you miss those that overlap it.",
      fr: "Après une occurrence, vous la sautez en entier : celles qui la chevauchent vous échappent.",
    },
  },
  {
    id: "nothing-found-is-minus-one",
    value: (right: number[]) => (right.length > 0 ? right : -1),
    hint: {
      en: "When there is no occurrence you return −1. Return an empty array.",
      fr: "En l’absence d’occurrence, vous renvoyez −1. Renvoyez un tableau vide.",
    },
  },
];

/** Shrinks text and pattern together: drops their first or last characters, or renames a letter. */
export function simplifySearch(text: string, pattern: string): SearchArgs[] {
  const letters = [...new Set(pattern + text)];
  const renamings = letters.flatMap((letter) =>
    [..."abc"]
      .filter((plain) => plain < letter || !"abc".includes(letter))
      .map((plain): SearchArgs => [text.replaceAll(letter, plain), pattern.replaceAll(letter, plain)]),
  );
  const cuts = [pattern.length >> 1, pattern.length >> 3, 1]
    .filter((cut) => cut > 0 && cut < pattern.length)
    .flatMap((cut) =>
      [pattern.slice(cut), pattern.slice(0, -cut)].flatMap((shorter): SearchArgs[] => [
        [text.replaceAll(pattern, () => shorter), shorter],
        [text.slice(cut), shorter],
        [text.slice(0, -cut), shorter],
      ]),
    );
  return [...cuts, ...renamings.slice(0, 30)];
}

interface SearchOptions {
  run: RunShape<SearchArgs>;
  probes: SearchArgs[];
  cost?: Cost<SearchArgs>;
  /** Cases of this exercise's own, on top of the shared ones. */
  cases?: SearchArgs[];
  longestPattern?: number;
  replay?: FunctionDefinition["replay"];
}

/** The definition of a `(text, pattern): number[]` function. */
export function search({
  run,
  probes,
  cost,
  cases = [],
  longestPattern = Infinity,
  replay = "windows",
}: SearchOptions): FunctionDefinition<SearchArgs> {
  const accepts = (_text: string, pattern: string): boolean => pattern.length > 0 && pattern.length <= longestPattern;
  return {
    params: ["text", "pattern"],
    answer: positions,
    examples: searchExamples,
    cases: [...searchCases, ...cases].filter((args) => accepts(...args)),
    probes: probes.filter((args) => accepts(...args)),
    run,
    accepts,
    simplify: simplifySearch,
    slips: searchSlips,
    replay,
    race: (text, pattern) => [text, pattern],
    cost,
  };
}
