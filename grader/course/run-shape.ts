// How an exercise says what a run must look like. The first argument is the text; the second is one pattern or a list.
import type { AnyArgs } from "./answer.ts";
import type { Text } from "./text.ts";

/** `text[window + offset]` was compared with `pattern[offset]`. */
export interface SeenComparison {
  window: number;
  offset: number;
  equal: boolean;
  /** False where it may only look for a character of the text in the pattern, to work out a shift. */
  sure: boolean;
}

/** What one call was seen to do. */
export interface SeenRun {
  /** In order: those between a known place of the text and one of a pattern. */
  comparisons: SeenComparison[];
  /** How many other comparisons the search made. A run that has some can only lead to a review. */
  unplaced: number;
  /** Ascending: the windows that were certainly not tried, among those that fit. Empty where `comparisons` is. */
  skipped: number[];
  /** In order: the characters that served as a key or in a calculation. The pattern's count once the text is touched. */
  uses: { of: "text" | "pattern"; index: number }[];
  /** How many times two characters of the text were compared with each other, and differed. */
  mismatchesWithinText: number;
  /** In order: the results of bitwise operators and of `%` that were kept, from the first read of the text on. */
  bits: bigint[];
}

export interface RunProperty<Args extends AnyArgs = AnyArgs> {
  /** Names the finding in results. */
  id: string;
  /** What the run does wrong, as a sentence for the student; nothing where the property holds or cannot be seen. */
  check(run: SeenRun, ...args: Args): Text | undefined;
  /** Right code might break it: the solution then passes, with `needsReview`. */
  review?: boolean;
  /** The exercise whose algorithm such a run is. */
  algorithm?: string;
}

export interface RunShape<Args extends AnyArgs = AnyArgs> {
  /** On each probe, the windows tried must be those of the reference or of an accepted variant. */
  sameWindows?: boolean;
  properties?: RunProperty<Args>[];
}
