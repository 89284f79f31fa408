// Finds the pairs of students whose work is more alike than chance explains. docs/similarity.md gives the method.
import { compareText } from "../../base/file-names.ts";
import type { Course } from "../../course/course.ts";
import { baselineOf } from "./baseline.ts";
import { Groups } from "./groups.ts";
import type { HandIn } from "./hand-in.ts";
import { helperRemarks, identicalAnswers, sharedHelpers } from "./identical.ts";
import { profileOf } from "./profile.ts";
import { rankPairs } from "./rank-pairs.ts";
import { openOutliner, readWork } from "./read-work.ts";
import { reasonsFor } from "./reasons.ts";
import type { ScoredPair } from "./score-pairs.ts";
import type { Likeness, Similarity } from "./similarity.ts";

/** Reasons take a second reading of the files, and room on the page. */
const explainedPairs = 100;
const closestPairs = 5;

export async function compareClass(everyone: HandIn[], course: Course, exerciseIds: string[]): Promise<Similarity> {
  const outline = await openOutliner();
  const sorted = everyone.toSorted((left, right) => compareText(left.id, right.id));
  const handIns = sorted.filter(({ attempts }) => attempts.length > 0);
  const helpers = sharedHelpers(handIns);
  const handedOut = new Set(helpers.flatMap(({ files }) => files));
  const unread = new Map<string, string[]>();
  const profiles = handIns.map((handIn) => {
    const work = readWork(handIn, outline);
    unread.set(handIn.id, work.unread);
    return profileOf(work, handedOut);
  });
  const { pairs, bar, ...scoring } = rankPairs(profiles, baselineOf(course, exerciseIds, outline));

  const describe = (pair: ScoredPair, rank: number): Likeness => {
    const [left, right] = [handIns[pair.left], handIns[pair.right]];
    const works = rank < explainedPairs && [readWork(left, outline), readWork(right, outline)];
    return {
      students: [left.id, right.id],
      strength: pair.bits / bar,
      exercises: works ? reasonsFor(pair, works, scoring) : [],
    };
  };
  const flagged = pairs.filter(({ bits }) => bits >= bar);
  const groups = new Groups(handIns.length, flagged);
  const closest = pairs.filter((pair) => pair.bits >= bar / 4 && !groups.together(pair)).slice(0, closestPairs);
  return {
    compared: handIns.length,
    flagged: flagged.map(describe),
    groups: groups
      .list()
      .filter((members) => members.length > 2)
      .map((members) => members.map((student) => handIns[student].id)),
    closest: closest.map(describe),
    identical: [...identicalAnswers(handIns, scoring), ...helperRemarks(helpers, handIns.length)],
    leftOut: sorted
      .map(({ id, leftOut }) => ({ student: id, paths: [...leftOut, ...(unread.get(id) ?? [])] }))
      .filter(({ paths }) => paths.length > 0),
  };
}
