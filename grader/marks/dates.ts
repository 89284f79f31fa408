// Dates as teachers type them, as spreadsheets rewrite them, and as platforms print them.
import { DateTime, IANAZone } from "luxon";
import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { sheetMessages } from "./messages/sheets.ts";
import { fold } from "./text.ts";

export const dateOrders = ["dmy", "mdy"] as const;
export type DateOrder = (typeof dateOrders)[number];

export interface DateSettings {
  /** The IANA zone of every time that gives no offset. */
  zone: string;
  language: Language;
  /** How to read `02/03/2026`, where the teacher says. */
  order?: DateOrder;
}

type Day = { year: number; month: number; day: number };

const monthNames = [
  "january february march april may june july august september october november december",
  "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
].map((names) => names.split(" "));

const clock =
  /(?:T|\b)(\d{1,2})(?::(\d{2})(?::(\d{2})(?:[.,]\d+)?)?|\s?h\s?(\d{2})?\b|(?=\s?[ap]\.?m\b))\s*(?:([ap])\.?m\b\.?)?\s*(?:Z|UTC|GMT)?\s*(?:[+-]\d{1,2}(?::?\d{2})?)?\s*$/i;

export function dateSettingsFor(zone: string | undefined, language: Language, order?: DateOrder): DateSettings {
  if (zone !== undefined && !IANAZone.isValidZone(zone)) throw new UsageError(sheetMessages[language].badZone(zone));
  return { zone: zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC", language, order };
}

function monthOf(word: string): number | undefined {
  if (word.length < 3) return undefined;
  const months = new Set(monthNames.flatMap((all) => all.flatMap((name, at) => (name.startsWith(word) ? at + 1 : []))));
  return months.size === 1 ? [...months][0] : undefined;
}

function fullYear(year: string): number {
  return Number(year) + (year.length === 2 ? 2000 : 0);
}

function readDay(text: string, { language, order }: DateSettings): Day | "ambiguous" | DateOrder | undefined {
  const words = fold(text)
    .replace(/(?<=\d)(er|st|nd|rd|th)\b/g, "")
    .replace(/\b(a|at|le|of)\b/g, "")
    .trim()
    .split(/ +/);
  // A weekday may come first.
  if (words.length === 4 && /^\D+$/.test(words[0])) words.shift();
  if (words.length !== 3) return undefined;
  const [first, second] = words.map(Number);
  if (/^\d{4}$/.test(words[0])) return { year: first, month: monthOf(words[1]) ?? second, day: Number(words[2]) };
  if (!/^(\d\d){1,2}$/.test(words[2])) return undefined;
  const year = fullYear(words[2]);
  if (Number.isNaN(first)) return { year, month: monthOf(words[0]) ?? 0, day: second };
  if (Number.isNaN(second)) return { year, month: monthOf(words[1]) ?? 0, day: first };
  if (order) {
    const [day, month] = order === "dmy" ? [first, second] : [second, first];
    return month > 12 && day <= 12 ? order : { year, month, day };
  }
  if (second > 12) return { year, month: first, day: second };
  return first > 12 || first === second || language === "fr" ? { year, month: second, day: first } : "ambiguous";
}

function zoneOf(time: string, dateSettings: DateSettings): string {
  const [, sign, hours, minutes = "00"] = /([+-])(\d{1,2}):?(\d{2})?\s*$/.exec(time) ?? [];
  if (sign) return `UTC${sign}${hours}:${minutes}`;
  return /Z|UTC|GMT/i.test(time) ? "UTC" : dateSettings.zone;
}

/** To the minute, in the zone of the settings. A day alone stands for its last minute. Otherwise, says what is wrong. */
export function parseTime(text: string, dateSettings: DateSettings): DateTime<true> | string {
  const messages = sheetMessages[dateSettings.language];
  const time = clock.exec(text);
  const day = readDay(text.slice(0, time?.index), dateSettings);
  if (day === "ambiguous") return messages.ambiguousDate(text);
  if (typeof day === "string") return messages.againstOrder(text, day);
  if (!day || !Object.values(day).every(Number.isInteger)) return messages.badDate(text);
  const [written, hours, minutes, , frenchMinutes, half] = time ?? ["", "23", "59"];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const minute = Number(minutes ?? frenchMinutes ?? 0);
  const moment = DateTime.fromObject({ ...day, hour, minute }, { zone: zoneOf(written, dateSettings) });
  return moment.isValid ? (moment.setZone(dateSettings.zone) as DateTime<true>) : messages.badDate(text);
}

export function formatTime(time: DateTime, language: Language): string {
  return time.toFormat(language === "fr" ? "d MMMM yyyy 'à' HH:mm" : "d MMMM yyyy 'at' HH:mm", { locale: language });
}
