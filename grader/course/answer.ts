import type { Figure } from "./figure.ts";
import type { Text } from "./text.ts";

// biome-ignore lint/suspicious/noExplicitAny: each exercise has its own argument types; Motif passes them through.
export type AnyArgs = any[];

/** What is wrong with a returned value. `id` names the kind of flaw; `text` is a sentence for the student. */
export class Flaw {
  constructor(
    readonly id: string,
    readonly text: Text,
  ) {}
}

/**
 * Reads and checks what a function returned.
 *
 * Values arrive as copies. A typed array is an Array; a class instance is an object without a prototype; Map, Set,
 * bigint, holes, an array's named keys and cycles are kept; −0 is 0. A function, promise or iterator is an `Opaque`.
 */
export interface Answer<Args extends AnyArgs = AnyArgs, Value = unknown> {
  /** Brings every accepted spelling to one form, or says why the value has the wrong shape. Also reads the reference's. */
  read(returned: unknown, ...args: Args): Value | Flaw;
  /** Default: `actual` must equal `expected`. */
  check?(actual: Value, expected: Value, ...args: Args): Flaw | undefined;
  /** Several answers are right: the reference's is shown as one of them, and mistakes are matched by `Flaw.id`. */
  several?: boolean;
  /** A drawing of a wrong answer. */
  figure?(actual: Value, expected: Value, ...args: Args): Figure | undefined;
}
