// Dates as teachers type them, as spreadsheets rewrite them, and as platforms print them in any language.
import { DateTime, IANAZone } from "luxon";
import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { type Clock, findClock, splitClock, withPlainDigits } from "./dates/clock.ts";
import { agree, byWeekday, type DateOrder, type Day, exists, type Reading, readDays } from "./dates/day.ts";
import { vocabularies } from "./dates/words.ts";
import { sheetMessages } from "./messages/sheets.ts";

export { type DateOrder, dateOrders } from "./dates/day.ts";

export interface DateSettings {
  /** The IANA zone of every time that gives no offset. */
  zone: string;
  language: Language;
  /** How to read `02/03/2026`, where the teacher says. */
  order?: DateOrder;
}

/** Longer than any date, even within a sentence. */
const maxLength = 200;

export function dateSettingsFor(zone: string | undefined, language: Language, order?: DateOrder): DateSettings {
  if (zone !== undefined && !IANAZone.isValidZone(zone)) throw new UsageError(sheetMessages[language].badZone(zone));
  return { zone: zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC", language, order };
}

function read(text: string): { days: Reading[]; clock?: Clock } | undefined {
  const plain = withPlainDigits(text);
  if (plain.length > maxLength || !/\d/.test(plain)) return undefined;
  // A first word that is unknown is taken for a weekday, which systems spell in many ways.
  for (const skipped of /^\s*\p{L}/u.test(plain) ? [0, 1] : [0]) {
    for (const vocabulary of vocabularies()) {
      const parts = splitClock(plain, vocabulary);
      const days = readDays(parts?.tokens.slice(skipped) ?? [], vocabulary);
      if (days.length > 0) return { days, clock: parts?.clock };
    }
  }
  return undefined;
}

function chooseDay(days: Reading[], text: string, { language, order }: DateSettings): Day | string {
  const messages = sheetMessages[language];
  const possible = days.filter(exists);
  if (possible.length === 0) return messages.badDate(text);
  const inFigures = possible[0].order !== undefined;
  if (inFigures && order) return possible.find((day) => day.order === order) ?? messages.againstOrder(text, order);
  // The 31st of a month that has none in one language is no proof of the other language.
  const left = byWeekday(inFigures ? possible : days);
  if (agree(left)) return left[0];
  if (!inFigures) return messages.ambiguousMonth(text);
  return language === "fr" ? left[0] : messages.ambiguousDate(text);
}

/** To the minute, in the zone of the settings. A day alone stands for its last minute. Otherwise, says what is wrong. */
export function parseTime(text: string, dateSettings: DateSettings): DateTime<true> | string {
  const { badDate } = sheetMessages[dateSettings.language];
  const { days = [], clock } = read(text) ?? {};
  const chosen = chooseDay(days, text, dateSettings);
  if (typeof chosen === "string") return chosen;
  const { year, month, day } = chosen;
  const { hour, minute, zone = dateSettings.zone }: Clock = clock ?? { hour: 23, minute: 59 };
  const moment = DateTime.fromObject({ year, month, day, hour, minute }, { zone });
  return moment.isValid ? (moment.setZone(dateSettings.zone) as DateTime<true>) : badDate(text);
}

/** By its figures alone, so that a date in an unknown language is noticed, and then refused. */
export function holdsTime(text: string): boolean {
  const plain = withPlainDigits(text.slice(0, maxLength));
  const clock = findClock(plain);
  return clock !== undefined && /\d\D+\d/.test(plain.replace(clock[0], " "));
}

/** The longest run of words that reads as a day and a time; else the whole sentence, for `parseTime` to refuse. */
export function timeWithin(sentence: string): string {
  const words = sentence.slice(0, maxLength).split(/(?<=\s|：|\D:)/);
  for (let length = words.length; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const run = words.slice(start, start + length).join("");
      if (holdsTime(run) && read(run)) return run.trim();
    }
  }
  return sentence;
}

export function formatTime(time: DateTime, language: Language): string {
  return time.toFormat(language === "fr" ? "d MMMM yyyy 'à' HH:mm" : "d MMMM yyyy 'at' HH:mm", { locale: language });
}
