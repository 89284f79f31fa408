import { fc } from "motif-grader";
import type { ManyArgs } from "../many-patterns.ts";
import { stringOver } from "./random.ts";

export function patternList(alphabet: string, shortest: number, longest: number): fc.Arbitrary<string[]> {
  return fc.uniqueArray(stringOver(alphabet, shortest, longest), { minLength: 1, maxLength: 6 });
}

/** Some patterns, and a text made of them, their prefixes and stray letters. */
export function manyInput(alphabet: string, shortest: number, longest: number): fc.Arbitrary<ManyArgs> {
  return patternList(alphabet, shortest, longest).chain((patterns) => {
    const whole = fc.constantFrom(...patterns);
    const piece = fc.oneof(
      whole,
      whole.map((pattern) => pattern.slice(0, -1)),
      stringOver(alphabet, 1, 2),
    );
    const text = fc.array(piece, { minLength: 3, maxLength: 9 }).map((pieces) => pieces.join(""));
    return fc.tuple(text, fc.constant(patterns));
  });
}
