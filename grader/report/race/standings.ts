// Puts a race into words and bars, for pages and terminals alike.
import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import { clip, visible } from "../../base/text.ts";
import { show } from "../../course/notation.ts";
import type { Location } from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { raceMessages } from "../messages/race.ts";
import type { Disagreement, Entry, RaceResult } from "./result.ts";

export interface Line extends Pick<Entry, "status" | "exercise"> {
  own: boolean;
  author: string;
  sign: string;
  matches: string;
  /** Comparisons, steps and time. `share` is of the largest in its column. */
  figures: { text: string; share: number }[];
}

export interface Remark extends Pick<Line, "status" | "sign"> {
  who: string;
  message: string;
  location?: Location;
  context?: Disagreement["context"];
}

export interface Standings {
  title: string;
  facts: string[];
  headings: string[];
  lines: Line[];
  verdict?: string;
  remarks: Remark[];
  notes: string[];
}

const measures = ["comparisons", "steps", "milliseconds"] as const;
const signs = { agrees: "✓", disagrees: "✗", failed: "✗", "narrow-only": "!", skipped: "–" };

function figureOf(entry: Entry, measure: (typeof measures)[number], language: Language): string {
  const value = entry[measure];
  if (value === undefined) return "–";
  if (measure === "milliseconds") return `${value < 1 ? "< 1" : formatNumber(Math.round(value), language)} ms`;
  return `${measure === "comparisons" && entry.comparisonsSampledOn ? "≈ " : ""}${formatNumber(value, language)}`;
}

/** Searches that fare alike share one remark. */
function remarksOn(entries: Entry[], language: Language): Remark[] {
  const remarks = new Map<string, Remark>();
  for (const { status, message, location, disagreement, exercise, author } of entries) {
    if (!message) continue;
    const who = `${exercise} (${raceMessages[language].authors[author]})`;
    const key = JSON.stringify([message, location]);
    const earlier = remarks.get(key);
    const { before = "", at = "", after = "" } = disagreement?.context ?? {};
    const context = disagreement && { before: visible(before), at: clip(visible(at), 60), after: visible(after) };
    remarks.set(key, {
      status,
      sign: signs[status],
      who: earlier ? `${earlier.who}, ${who}` : who,
      message,
      location,
      context,
    });
  }
  return [...remarks.values()];
}

/** Fewest steps first; those that gave no right answer last. */
export function standingsOf({ text, pattern, matches, entries }: RaceResult, language: Language): Standings {
  const say = raceMessages[language];
  const words = feedbackMessages[language];
  const number = (value: number): string => formatNumber(value, language);
  const isRight = ({ status }: Entry): boolean => status === "agrees" || status === "narrow-only";
  const rank = (entry: Entry): number => (isRight(entry) ? (entry.steps ?? 0) : Number.MAX_SAFE_INTEGER);
  const largest = measures.map((measure) => Math.max(1, ...entries.map((entry) => entry[measure] ?? 0)));
  const ran = entries.filter(({ status }) => status !== "skipped");
  return {
    title: say.title(clip(show(pattern), 60), visible(text.file)),
    facts: [
      text.records ? say.fasta(number(text.length), text.records) : say.characters(number(text.length)),
      ...(text.charactersAbove255 > 0 ? [say.above255(number(text.charactersAbove255))] : []),
      say.occurrences(number(matches), matches),
    ],
    headings: [say.search, say.found, words.comparisons, words.steps, say.time],
    lines: entries
      .toSorted((a, b) => rank(a) - rank(b))
      .map((entry) => ({
        status: entry.status,
        exercise: entry.exercise,
        own: entry.author === "student",
        author: say.authors[entry.author],
        sign: signs[entry.status],
        matches: entry.matches === undefined ? "–" : number(entry.matches),
        figures: measures.map((measure, column) => ({
          text: figureOf(entry, measure, language),
          share: (entry[measure] ?? 0) / largest[column],
        })),
      })),
    verdict: ran.length > 0 && ran.every(({ status }) => status === "agrees") ? say.allAgree : undefined,
    remarks: remarksOn(entries, language),
    notes: [...(entries.some((entry) => entry.comparisonsSampledOn) ? [say.sampled] : []), say.method],
  };
}
