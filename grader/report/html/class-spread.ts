import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import type { StudentResult } from "../../judge/result.ts";
import { classPageMessages } from "../messages/pages.ts";
import { markOf } from "../statuses.ts";

export interface Spread {
  outOf: string;
  figures: { label: string; value: string }[];
  bins: { from: string; count: number; height: number; description: string }[];
}

const maxBins = 10;

/** The narrowest round width that covers `outOf` in ten bins. */
function binWidth(outOf: number): number {
  const power = 10 ** Math.floor(Math.log10(outOf / maxBins));
  return power * ([1, 2, 5].find((factor) => factor * power * maxBins >= outOf) ?? 10);
}

/** Of those who have a mark. Undefined where nobody has. */
export function spreadOf(students: StudentResult[], language: Language): Spread | undefined {
  const words = classPageMessages[language];
  const number = (value: number): string => formatNumber(value, language);
  const marks = students.map(markOf);
  const values = marks.flatMap(({ value }) => value ?? []).sort((a, b) => a - b);
  const outOf = marks.reduce((highest, mark) => Math.max(highest, mark.outOf), 0);
  if (values.length === 0 || outOf === 0) return undefined;

  const width = binWidth(outOf);
  const counts: number[] = new Array(Math.ceil(outOf / width - 1e-9)).fill(0);
  for (const value of values) counts[Math.max(0, Math.min(counts.length - 1, Math.floor(value / width + 1e-9)))]++;
  const middle = (values.length - 1) / 2;
  return {
    outOf: number(outOf),
    figures: [
      { label: words.median, value: number((values[Math.floor(middle)] + values[Math.ceil(middle)]) / 2) },
      { label: words.mean, value: number(values.reduce((sum, value) => sum + value) / values.length) },
      { label: words.lowest, value: number(values[0]) },
      { label: words.highest, value: number(values[values.length - 1]) },
    ],
    bins: counts.map((count, index) => {
      const [from, to] = [number(index * width), number(Math.min(outOf, (index + 1) * width))];
      const height = Math.ceil((100 * count) / Math.max(...counts));
      return { from, count, height, description: words.bin(from, to, words.studentCount(count)) };
    }),
  };
}
