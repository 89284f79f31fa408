// Scores every pair of a class. dolos-core's own pairs are of files, weigh all fingerprints alike, and are too heavy to
// build half a million times; here each student meets only those who share a trait with them.
import { type Bits, containment, evidence } from "./evidence.ts";
import type { Profile } from "./profile.ts";
import type { Rarity } from "./rarity.ts";
import { type Fingerprint, kindOf, kinds } from "./traits.ts";

/** Students go by their place among the profiles, and `left` comes first. */
export interface ScoredPair {
  left: number;
  right: number;
  bits: number;
}

export interface Scoring {
  exercises: string[];
  profiles: Profile[];
  rarity: Rarity;
  /** The bits that do not count, in each exercise. */
  toll: number;
}

interface Overlap extends ScoredPair {
  containment: number;
}

export function bitsByKind(fingerprints: Fingerprint[], exercise: string, rarity: Rarity): Bits {
  const bits = new Float64Array(kinds.length);
  for (const each of fingerprints) bits[kinds.indexOf(kindOf(each))] += rarity.bits(exercise, each);
  return bits;
}

/** The pairs whose answers to one exercise are worth more than `toll`, with what is left once it is paid. */
function* overlapsIn(exercise: string, { profiles, rarity, toll }: Scoring): Generator<Overlap> {
  const answers = profiles.map((profile) => profile.get(exercise));
  const totals = answers.map((answer) => bitsByKind(answer?.own ?? [], exercise, rarity));
  const earlierHolders = new Map<Fingerprint, number[]>();
  const table = new Float64Array(profiles.length * kinds.length);
  const rows = profiles.map((_, student) => table.subarray(student * kinds.length, (student + 1) * kinds.length));
  for (const [right, answer] of answers.entries()) {
    if (!answer) continue;
    table.fill(0);
    for (const fingerprint of answer.own) {
      const bits = rarity.bits(exercise, fingerprint);
      if (bits === 0) continue;
      const holders = earlierHolders.get(fingerprint) ?? [];
      const kind = kinds.indexOf(kindOf(fingerprint));
      for (const left of holders) table[left * kinds.length + kind] += bits;
      holders.push(right);
      earlierHolders.set(fingerprint, holders);
    }
    for (let left = 0; left < right; left++) {
      const bits = evidence(rows[left], totals[left], totals[right], answers[left]?.textKey === answer.textKey) - toll;
      if (bits > 0) yield { left, right, bits, containment: containment(rows[left], totals[left], totals[right]) };
    }
  }
}

/** Two students who think alike meet in an exercise or two, and part in the rest. From one half to the whole. */
function breadth(left: Profile, right: Profile, alikeIn: number): number {
  const bothDid = [...left.keys()].filter((exercise) => right.has(exercise)).length;
  return (1 + alikeIn / bothDid) / 2;
}

/** Over all the exercises, most alike first. A pair with no evidence is left out. */
export function scorePairs(scoring: Scoring, leastContainment = 0): ScoredPair[] {
  const { exercises, profiles } = scoring;
  const pairs = new Map<number, ScoredPair & { alikeIn: number }>();
  for (const exercise of exercises) {
    for (const { left, right, bits, containment } of overlapsIn(exercise, scoring)) {
      if (containment < leastContainment) continue;
      const key = left * profiles.length + right;
      const before = pairs.get(key) ?? { bits: 0, alikeIn: 0 };
      pairs.set(key, { left, right, bits: before.bits + bits, alikeIn: before.alikeIn + 1 });
    }
  }
  return [...pairs.values()]
    .map(({ left, right, bits, alikeIn }) => ({
      left,
      right,
      bits: bits * breadth(profiles[left], profiles[right], alikeIn),
    }))
    .sort((a, b) => b.bits - a.bits || a.left - b.left || a.right - b.right);
}
