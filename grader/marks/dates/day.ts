// Which days the words and figures of a date can mean. Every word must be known: one that is passed over could have
// been a zone, or an afternoon.
import { DateTime } from "luxon";
import { type Meaning, phraseOf, type Vocabulary } from "./words.ts";

export const dateOrders = ["dmy", "mdy"] as const;
export type DateOrder = (typeof dateOrders)[number];

export interface Day {
  year: number;
  month: number;
  day: number;
}

export interface Reading extends Day {
  /** Where the figures alone give day and month, and this is one way to read them. */
  order?: DateOrder;
  /** Where a word gives the month. */
  locale?: string;
  /** What the other words could mean. */
  weekdays: Meaning[];
}

const phraseLengths = [3, 2, 1];

function isYear(figures: string): boolean {
  return figures.length === 4;
}

function fullYear(figures: string): number {
  return figures.length === 2 ? 2000 + Number(figures) : isYear(figures) ? Number(figures) : Number.NaN;
}

/** Nothing where a word is neither a weekday nor a filler. */
function figuresIn(tokens: string[], vocabulary: Vocabulary): { figures: string[]; weekdays: Meaning[] } | undefined {
  const [figures, weekdays]: [string[], Meaning[]] = [[], []];
  const rest = [...tokens];
  while (rest.length > 0) {
    const length = phraseLengths.find((count) => vocabulary.weekdays.has(phraseOf(rest.slice(0, count))));
    const phrase = rest.splice(0, length ?? 1).join(" ");
    if (/^\d/.test(phrase)) figures.push(phrase);
    else if (vocabulary.fillers.has(phrase)) continue;
    else if (length) weekdays.push(...(vocabulary.weekdays.get(phrase) ?? []));
    else return undefined;
  }
  return { figures, weekdays };
}

function monthsMeant(phrase: string, { months }: Vocabulary): Meaning[] {
  const shortened = (): Meaning[] => [...months].flatMap(([name, meant]) => (name.startsWith(phrase) ? meant : []));
  return months.get(phrase) ?? (/^\p{L}{3,}$/u.test(phrase) ? shortened() : []);
}

function readFigures(tokens: string[], vocabulary: Vocabulary): Reading[] {
  const { figures = [], weekdays = [] } = figuresIn(tokens, vocabulary) ?? {};
  if (figures.length !== 3) return [];
  const [first, second, third] = figures.map(Number);
  if (isYear(figures[0])) return [{ year: first, month: second, day: third, weekdays }];
  const year = fullYear(figures[2]);
  return [
    { year, month: second, day: first, order: "dmy", weekdays },
    { year, month: first, day: second, order: "mdy", weekdays },
  ];
}

/** With the month named by `length` tokens from `start`. */
function readNamed(tokens: string[], start: number, length: number, vocabulary: Vocabulary): Reading[] {
  const { figures = [], weekdays = [] } = figuresIn(tokens.toSpliced(start, length), vocabulary) ?? {};
  if (figures.length !== 2) return [];
  const [day, year] = isYear(figures[0]) ? figures.toReversed() : figures;
  const months = monthsMeant(phraseOf(tokens.slice(start, start + length)), vocabulary);
  return months.map(({ locale, number }) => ({
    year: fullYear(year),
    month: number,
    day: Number(day),
    locale,
    weekdays,
  }));
}

export function readDays(tokens: string[], vocabulary: Vocabulary): Reading[] {
  const figures = tokens.filter((token) => /^\d/.test(token));
  const inFigures = readFigures(tokens, vocabulary);
  if (inFigures.length > 0 && isYear(figures[0])) return inFigures;
  const named = [...tokens.keys()].flatMap((start) =>
    phraseLengths.flatMap((length) => readNamed(tokens, start, length, vocabulary)),
  );
  if (named.length === 0) return inFigures;
  // `26年3月2日` starts with its year, and `2 3월 26` with its day.
  return figures.length < 3 || figures.some(isYear) ? named : [];
}

/** A year of the Persian, Hijri or Buddhist calendar would make work centuries early or late. */
export function exists({ year, month, day }: Day): boolean {
  const isGregorian = year >= 1900 && (year < 2500 || year > 2700);
  return isGregorian && DateTime.utc(year, month, day).isValid;
}

export function agree(days: Day[]): boolean {
  return days.every(({ month, day }) => month === days[0].month && day === days[0].day);
}

/** Narrows a doubt by the weekday: by its language, then by the calendar. */
export function byWeekday(days: Reading[]): Reading[] {
  const tests: ((reading: Reading, weekday: Meaning) => boolean)[] = [
    (reading, { locale }) => reading.locale === locale,
    ({ year, month, day }, { number }) => DateTime.utc(year, month, day).weekday === number,
  ];
  return tests.reduce((left, fits) => {
    const fitting = left.filter((reading) => reading.weekdays.some((weekday) => fits(reading, weekday)));
    return fitting.length > 0 ? fitting : left;
  }, days);
}
