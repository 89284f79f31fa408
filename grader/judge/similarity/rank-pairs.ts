import { barFor, leastBarFor, tollFor } from "./bar.ts";
import type { Baseline } from "./baseline.ts";
import { Groups } from "./groups.ts";
import type { Profile } from "./profile.ts";
import { rarityIn } from "./rarity.ts";
import { type ScoredPair, type Scoring, scorePairs } from "./score-pairs.ts";

export interface Ranking extends Scoring {
  /** Most alike first. */
  pairs: ScoredPair[];
  bar: number;
}

/** More students than this with the same code may well have learnt it in the same place. */
const largestRing = 8;
const nearlyAll = 0.9;

/** Students with nearly all the same code, who would be flagged if they did not make it look common themselves. */
function ringsIn(scoring: Scoring): number[][] {
  const students = scoring.profiles.length;
  const largest = Math.min(largestRing, students - 1);
  const pairs = scorePairs({ ...scoring, rarity: scoring.rarity.among(largest) }, nearlyAll);
  const close = pairs.filter(({ bits }) => bits >= leastBarFor(students));
  return new Groups(students, close)
    .list()
    .flatMap((members) => (members.length > largest ? members.map((member) => [member]) : [members]));
}

export function rankPairs(profiles: Profile[], baseline: Baseline): Ranking {
  const scoringWith = (rings: Profile[][]): Scoring => ({
    exercises: [...baseline.textbook.keys()],
    profiles,
    rarity: rarityIn(rings, baseline),
    toll: tollFor(profiles.length),
  });
  const rings = ringsIn(scoringWith(profiles.map((profile) => [profile])));
  const scoring = scoringWith(rings.map((ring) => ring.map((student) => profiles[student])));
  const pairs = scorePairs(scoring);
  return { ...scoring, pairs, bar: barFor(pairs, profiles.length) };
}
