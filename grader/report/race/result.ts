// What `motif race --json` prints.
import type { Location } from "../../judge/result.ts";

/** The first position at which an answer is wrong. */
export interface Disagreement {
  /** `order`: the right positions, but repeated or out of order. */
  kind: "missed" | "invented" | "order";
  position: number;
  missed: number;
  invented: number;
  /** For a book, from 1. */
  line?: number;
  /** For FASTA: the record, and the position within it. */
  record?: { name: string; position: number };
  /** The text around the position; `at` is as long as the pattern. */
  context: { before: string; at: string; after: string };
}

export interface Entry {
  exercise: string;
  function: string;
  author: "student" | "reference";
  file?: string;
  /** `narrow-only`: right once characters above 255 are replaced, and measured on that text. */
  status: "agrees" | "disagrees" | "narrow-only" | "failed" | "skipped";
  /** Why, for any status but `agrees`. */
  message?: string;
  location?: Location;
  disagreement?: Disagreement;
  matches?: number;
  comparisons?: number;
  /** Set where `comparisons` is scaled up from this many characters at the start of the text. */
  comparisonsSampledOn?: number;
  steps?: number;
  milliseconds?: number;
}

export interface RaceResult {
  schemaVersion: 1;
  text: { file: string; format: "text" | "fasta"; length: number; records?: number; charactersAbove255: number };
  pattern: string;
  /** The true number of occurrences, and the first of them. */
  matches: number;
  firstPositions: number[];
  entries: Entry[];
}
