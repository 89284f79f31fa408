// Turns the cost inputs that students see into hidden ones that cost the same algorithms the same.
import type { ManyArgs } from "../many-patterns.ts";
import type { SearchArgs } from "../search-cases.ts";
import { cycle } from "../strings.ts";

/** Letters stay letters and high codes stay high, so that code with too small a table fares alike under every seed. */
export function disguised(word: string, random: number): string {
  const turn = (letter: string, first: number, count: number): string =>
    String.fromCharCode(first + ((letter.charCodeAt(0) - first + 1 + (random % (count - 1))) % count));
  return word
    .replace(/[a-z]/g, (letter) => turn(letter, 97, 26))
    .replace(/[\x80-\xff]/g, (letter) => turn(letter, 128, 128));
}

/** One to three. */
export function changeFrom(random: number): number {
  return 1 + ((random >>> 12) % 3);
}

/** Takes a few repeats off each long run of one letter or of a pair, and adds as many to a short one. */
function resized(word: string, random: number): string {
  return word.replace(/(..??)\1{3,}/gs, (run, unit: string) =>
    cycle(unit, run.length + unit.length * changeFrom(random) * (run.length < 8 ? 1 : -1)),
  );
}

/**
 * Its runs follow the pattern's, and a stray letter leaves it without a formula. That letter comes first, so that it
 * costs a table filled on demand the same at every size.
 */
function variedText(text: string, random: number): string {
  return `z${resized(text, random)}`;
}

export function varySearch(random: number, text: string, pattern: string): SearchArgs {
  const inRuns = resized(pattern, random);
  const other = inRuns === pattern ? pattern.slice(0, -changeFrom(random)) : inRuns;
  return [disguised(variedText(text, random), random), disguised(other, random)];
}

export function varyMany(random: number, text: string, patterns: string[]): ManyArgs {
  const others = [...new Set(patterns.map((pattern) => resized(pattern, random)))];
  const kept = others.length > 8 ? others.slice(changeFrom(random)) : others;
  return [disguised(variedText(text, random), random), kept.map((pattern) => disguised(pattern, random))];
}

/** Three letters in turn take the place of the a’s. */
export function varyPattern(random: number, pattern: string): [string] {
  return [
    disguised(
      pattern.replace(/a/g, (_, at: number) => "cde"[at % 3]),
      random,
    ),
  ];
}
