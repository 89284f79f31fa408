// The time in an entry's name: in the teacher's language, and without its colon, as in `Mar 2, 2026 926 PM`.
import { type DateOrder, dateOrders, parseTime } from "../../marks/dates.ts";

const clock = /(?<!\d)(\d{1,2})(?:\s?[h_.:]\s?|\s)?(\d\d)\s*(?:([ap])\.?\s?m\.?|h|uhr|uur)?$/i;

/** A day, a year and a clock, in whatever words. */
export function looksLikeTime(text: string): boolean {
  return /(?<!\d)20\d\d(?!\d)/.test(text) && (text.match(/\d+/g) ?? []).length >= 3 && /\d\D{0,8}$/.test(text);
}

function readTime(text: string, order: DateOrder | undefined): string | undefined {
  const found = clock.exec(text);
  if (!found) return undefined;
  const [, hours, minutes, half] = found;
  const written = `${text.slice(0, found.index)} ${hours}:${minutes}${half ? ` ${half}m` : ""}`;
  const time = parseTime(written, { zone: "UTC", language: "en", order });
  return typeof time === "string" ? undefined : time.toISO({ includeOffset: false, suppressMilliseconds: true });
}

/** In ISO 8601 with no offset. `02-03-2026` is read only if another date shows which number is the day. */
export function readTimes(texts: string[]): (string | undefined)[] {
  const readings = dateOrders.map((order) => texts.map((text) => readTime(text, order)));
  const complete = readings.filter((times) => times.every(Boolean));
  return complete.length === 1 ? complete[0] : texts.map((text) => readTime(text, undefined));
}
