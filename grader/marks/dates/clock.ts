// The time of day within a date.
import { phraseOf, tokensOf, type Vocabulary } from "./words.ts";

export interface Clock {
  hour: number;
  minute: number;
  /** Where the text gives an offset. */
  zone?: string;
}

const clocks = [
  /(?<!\d)(\d{1,2}):(\d{2})(?::\d{2}(?:[.,]\d+)?)?(?!\d)/,
  /(?<!\d)(\d{1,2})\s?(?:h(?![a-z])|[時时点點시])\s?(\d{1,2}(?!\d))?/i,
  // `10.15` is a time only after a date, since `02.03` could start one.
  /(?<=\d\D+\d+\D*[\s,])(\d{1,2})\.(\d{2})(?:\.\d{2})?(?!\.?\d)/,
  /(?<!\d)(\d{1,2})(?=\s?(?:[ap]\.?m|uhr)\b)/i,
];

const offset = /(?:(?<![a-z])(?:Z|UTC|GMT)\s*)?(?:([+-])(\d{1,2}):?(\d{2})?)?\s*$/i;

/** With the digits 0 to 9 for those of any script, where each set of ten starts at its zero. */
export function withPlainDigits(text: string): string {
  return text.normalize("NFKC").replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let value = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(code - value - 1))) value++;
    return String(value % 10);
  });
}

export function findClock(text: string): RegExpExecArray | undefined {
  return clocks.map((clock) => clock.exec(text)).find((found) => found !== null);
}

/** Takes `PM` or its like off the tokens that touch the clock. Before it, `am` is Welsh for "at", but `AM` is not. */
function takeHalf(before: string[], after: string[], { halves, fillers }: Vocabulary, isCapitals: boolean): number[] {
  for (const length of [3, 2, 1]) {
    const [next, previous] = [after.slice(0, length), before.slice(-length)].map(phraseOf);
    const isNext = halves.has(next);
    if (!isNext && (!halves.has(previous) || (fillers.has(previous) && !isCapitals))) continue;
    const taken = isNext ? after.splice(0, length) : before.splice(-length);
    return [...new Set(halves.get(phraseOf(taken))?.map(({ number }) => number))];
  }
  return [];
}

/** The clock, if there is one, and the tokens around it. Nothing where the clock makes no sense. */
export function splitClock(text: string, vocabulary: Vocabulary): { clock?: Clock; tokens: string[] } | undefined {
  const found = findClock(text);
  if (!found) return { tokens: tokensOf(text) };
  const rest = text.slice(found.index + found[0].length);
  const [written = "", sign, hours, minutes = "00"] = offset.exec(rest) ?? [];
  const [before, after] = [text.slice(0, found.index), rest.slice(0, rest.length - written.length)].map(tokensOf);
  const [half, otherHalf] = takeHalf(before, after, vocabulary, /\bAM\b/.test(text));
  const hour = Number(found[1]);
  // `CET`, `PT` and `AT` are zones here, though they are words of dates in Latvian, Turkish and English.
  const isZone = (token: string): boolean =>
    token === "at" || (/^[a-z]+$/.test(token) && !vocabulary.fillers.has(token));
  if (!/\d/.test(after.join()) && after.some(isZone)) return undefined;
  if (otherHalf || hour > 24 || (half === 1 && hour > 12)) return undefined;
  const clock = {
    hour: half ? (hour % 12) + (half - 1) * 12 : hour,
    minute: Number(found[2] ?? 0),
    zone: sign ? `UTC${sign}${hours}:${minutes}` : written.trim() ? "UTC" : undefined,
  };
  return { clock, tokens: [...before, ...after] };
}
