// How much evidence chance can give, in a class of this size and this sameness.
import { Groups } from "./groups.ts";
import { imaginedStudents } from "./rarity.ts";
import type { ScoredPair } from "./score-pairs.ts";

/** The aim: chance alone flags a pair in one class out of this many. */
const classesPerFalseAlarm = 100;

/** The traits of an answer go together, so their bits overstate the surprise. Set on invented classes. */
const overstatement = 3.25;

/** Copying that is rife must not raise the bar until it hides itself. */
const mostRise = 3;

/** In each exercise, the luckiest pair gets about this many bits for nothing. They do not count. */
export function tollFor(students: number): number {
  const size = students + imaginedStudents;
  return Math.log2((size * (size - 1)) / 2);
}

export function leastBarFor(students: number): number {
  return overstatement * (tollFor(students) + Math.log2(classesPerFalseAlarm));
}

/** A ring of ten makes 45 pairs, of which only nine are news. */
function independentScores(pairs: ScoredPair[], students: number): number[] {
  const groups = new Groups(students);
  const leastBar = leastBarFor(students);
  return pairs.flatMap((pair) => {
    if (groups.together(pair)) return [];
    if (pair.bits >= leastBar) groups.join(pair);
    return pair.bits;
  });
}

/**
 * Where honest pairs are often alike, the bar rises. Their scores thin out at a steady rate, which is read between two
 * ranks too low for copies to fill, and followed up to where no pair is expected.
 */
export function barFor(pairs: ScoredPair[], students: number): number {
  const scores = independentScores(pairs, students);
  const rank = imaginedStudents + Math.ceil(students / 2);
  const [high, low] = [scores[rank] ?? 0, scores[4 * rank] ?? 0];
  const bitsPerHalving = (high - low) / 2;
  const beyondChance = high + bitsPerHalving * Math.log2(rank * classesPerFalseAlarm);
  const leastBar = leastBarFor(students);
  return Math.min(Math.max(leastBar, beyondChance), mostRise * leastBar);
}
