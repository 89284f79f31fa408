import type { Language } from "./language.ts";

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, language: Language, kind: string, options: Intl.NumberFormatOptions): string {
  const key = `${language} ${kind}`;
  const formatter = formats.get(key) ?? new Intl.NumberFormat(language, options);
  formats.set(key, formatter);
  return formatter.format(value);
}

export function formatNumber(value: number, language: Language): string {
  // Intl takes long to start, and most checks print no other number.
  if (Number.isInteger(value) && Math.abs(value) < 1000) return String(value);
  return format(value, language, "plain", { maximumFractionDigits: 2 });
}

/** `12K`, for the axis of a chart. */
export function formatShort(value: number, language: Language): string {
  return format(value, language, "short", { notation: "compact", maximumSignificantDigits: 3 });
}

export function formatPercent(share: number, language: Language): string {
  return format(share, language, "percent", { style: "percent" });
}

/** `1.5 / 2`, with a dash where there is no score. */
export function formatScore(score: number | null, outOf: number, language: Language): string {
  return `${score === null ? "–" : formatNumber(score, language)}\u00a0/\u00a0${formatNumber(outOf, language)}`;
}
