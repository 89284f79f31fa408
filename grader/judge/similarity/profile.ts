// All that the scores need of a student, small enough to hold for a whole class.
import type { SourceFile } from "../../base/source-file.ts";
import { textKey } from "./hand-in.ts";
import type { ReadWork } from "./read-work.ts";
import { type Fingerprint, wrongAnswerFingerprint } from "./traits.ts";

export interface AnswerProfile {
  /** All of them, which tell how common a trait is. */
  held: Fingerprint[];
  /** Those outside the helper files that the teacher may have given. */
  own: Fingerprint[];
  /** The same for answers in identical files. */
  textKey: string;
}

/** By exercise id. */
export type Profile = Map<string, AnswerProfile>;

/** Sorted, so that sums come out the same whatever the order of the code. */
function distinct(fingerprints: Fingerprint[]): Fingerprint[] {
  return [...new Set(fingerprints)].sort((left, right) => left - right);
}

export function profileOf({ answers }: ReadWork, handedOut: Set<SourceFile>): Profile {
  return new Map(
    answers.map(({ attempt: { exercise, entries, wrongAnswer }, blocks }) => {
      const fingerprintsOf = (some: typeof blocks): Fingerprint[] =>
        distinct([
          ...some.flatMap(({ traits }) => traits.map(({ fingerprint }) => fingerprint)),
          ...(wrongAnswer ? [wrongAnswerFingerprint(wrongAnswer)] : []),
        ]);
      const held = fingerprintsOf(blocks);
      const ownBlocks = blocks.filter(({ file }) => !handedOut.has(file));
      const own = ownBlocks.length < blocks.length ? fingerprintsOf(ownBlocks) : held;
      return [exercise, { held, own, textKey: entries.map(textKey).join() }];
    }),
  );
}
