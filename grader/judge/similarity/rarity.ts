// How surprising it is that two students share a trait, in bits: one bit for each halving of the chance.
import type { Baseline } from "./baseline.ts";
import type { Profile } from "./profile.ts";
import { type Fingerprint, type Kind, kindOf, regardlessOfUse, wordsInPhrase } from "./traits.ts";

/** A small class cannot show what is rare. So every class gains this many students, who wrote the course's solutions. */
export const imaginedStudents = 20;

/** How many traits tell the same story: a statement has two, a word lies in several phrases, and names come in sets. */
const overlap: Record<Kind, number> = { code: 2, unusedCode: 2, name: 4, prose: wordsInPhrase, wrongAnswer: 1 };

export interface Rarity {
  surprise(exercise: string, fingerprint: Fingerprint): number;
  /** What the trait counts for in a pair's score. */
  bits(exercise: string, fingerprint: Fingerprint): number;
  /** Where more than two students are under suspicion, none of whom then says how common a trait is. */
  among(sharers: number): Rarity;
}

/** For the page: at most one student in eight would be expected to have it. */
export function isRare(rarity: Rarity, exercise: string, fingerprint: Fingerprint): boolean {
  return rarity.surprise(exercise, fingerprint) * overlap[kindOf(fingerprint)] >= 3;
}

interface Census {
  students: number;
  holders: Map<Fingerprint, number>;
}

/** A ring would make its own source look common, so each counts as two students at most. */
function censusOf(rings: Profile[][], heldBy: (profile: Profile) => Fingerprint[]): Census {
  const census: Census = { students: 0, holders: new Map() };
  for (const ring of rings) {
    const members = ring.map((profile) => new Set(heldBy(profile).map(regardlessOfUse))).filter(({ size }) => size > 0);
    const inRing = new Map<Fingerprint, number>();
    for (const fingerprint of members.flatMap((held) => [...held])) {
      const count = (inRing.get(fingerprint) ?? 0) + 1;
      inRing.set(fingerprint, count);
      if (count <= 2) census.holders.set(fingerprint, (census.holders.get(fingerprint) ?? 0) + 1);
    }
    census.students += Math.min(2, members.length);
  }
  return census;
}

function surprise({ students, holders }: Census, fingerprint: Fingerprint, sharers: number, textbook: number): number {
  const others = Math.max(0, students - sharers);
  const otherHolders = Math.max(0, (holders.get(fingerprint) ?? 0) - sharers);
  const chance = (otherHolders + imaginedStudents * textbook + 1) / (others + imaginedStudents + 1);
  // What the whole class has was given to it, however few they are.
  const notGiven = 1 - otherHolders / (others + 1);
  return Math.max(0, -Math.log2(chance)) * notGiven;
}

/**
 * Common traits come together, in whoever writes the plain textbook answer, so their surprises must not add up to a
 * case. `most` is that of a trait that nobody else has, which keeps its whole worth.
 */
function discounted(bits: number, most: number): number {
  return bits * (bits / most) ** 2;
}

/** `rings` holds every student once, most of them alone. */
export function rarityIn(rings: Profile[][], { given, textbook }: Baseline): Rarity {
  const anywhere = censusOf(rings, (profile) => [...profile.values()].flatMap(({ held }) => held));
  const byExercise = new Map(
    [...textbook.keys()].map((id) => [id, censusOf(rings, (profile) => profile.get(id)?.held ?? [])]),
  );
  const among = (sharers: number): Rarity => {
    const measured =
      (weigh: (bits: number, most: number) => number) =>
      (exercise: string, fingerprint: Fingerprint): number => {
        const trait = regardlessOfUse(fingerprint);
        if (given.has(trait)) return 0;
        const share = textbook.get(exercise)?.get(trait) ?? 0;
        // A trait must be rare both as a habit and among those who did this exercise.
        const bits = [anywhere, byExercise.get(exercise) ?? anywhere].map((each) =>
          weigh(
            surprise(each, trait, sharers, share),
            Math.log2(Math.max(0, each.students - sharers) + imaginedStudents + 1),
          ),
        );
        return Math.min(...bits) / overlap[kindOf(fingerprint)];
      };
    return { among, surprise: measured((bits) => bits), bits: measured(discounted) };
  };
  return among(2);
}
