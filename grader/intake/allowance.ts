import type { Localized } from "../base/language.ts";
import { inMebibytes, limits } from "./limits.ts";
import { localized } from "./messages.ts";
import { Refusal } from "./tree.ts";

/** A limit was reached, in something that is otherwise sound. */
export class OverLimit extends Refusal {}

/** What is left under one limit. */
export class Allowance {
  constructor(
    private left: number,
    private readonly refusal: Localized,
  ) {}

  /** What does not fit takes nothing, so that something smaller still may. */
  spend(amount: number): void {
    if (amount > this.left) throw new OverLimit(this.refusal);
    this.left -= amount;
  }
}

export type ArchiveAllowances = Record<"entries" | "held" | "unpacked", Allowance>;

export function archiveAllowances(entries: number, heldBytes: number): ArchiveAllowances {
  const bytes = (most: number): Allowance =>
    new Allowance(
      most,
      localized((m) => m.expands(inMebibytes(most))),
    );
  const tooMany = localized((m) => m.tooManyEntries(entries));
  return { entries: new Allowance(entries, tooMany), held: bytes(heldBytes), unpacked: bytes(limits.unpackedBytes) };
}
