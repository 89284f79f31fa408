// Files that several students sent with the very same text.

import { groupBy } from "../../base/group-by.ts";
import type { SourceFile } from "../../base/source-file.ts";
import { filesIn, type HandIn, textKey } from "./hand-in.ts";
import type { Scoring } from "./score-pairs.ts";
import type { IdenticalFiles } from "./similarity.ts";

export interface SharedHelper {
  files: SourceFile[];
  students: string[];
}

/** Imported files that answer no exercise, and that two students or more have. */
export function sharedHelpers(handIns: HandIn[]): SharedHelper[] {
  const helpers = handIns.flatMap(({ id, attempts }) =>
    filesIn(attempts)
      .filter((file) => file.text.trim() !== "" && !attempts.some(({ entries }) => entries.includes(file)))
      .map((file) => ({ id, file })),
  );
  return groupBy(helpers, ({ file }) => textKey(file))
    .map(([, copies]) => ({
      files: copies.map(({ file }) => file),
      students: [...new Set(copies.map(({ id }) => id))],
    }))
    .filter(({ students }) => students.length > 1);
}

/** What half the class has was surely handed out. */
export function helperRemarks(helpers: SharedHelper[], classSize: number): IdenticalFiles[] {
  return helpers
    .filter(({ students }) => students.length <= Math.max(2, (classSize - 1) / 2))
    .map(({ files, students }) => ({ paths: [files[0].path], students, helper: true }));
}

/** Unless they are so short and commonplace that chance explains it. `handIns` are in the order of the profiles. */
export function identicalAnswers(handIns: HandIn[], { profiles, rarity, toll }: Scoring): IdenticalFiles[] {
  const answers = handIns.flatMap(({ id, attempts }, student) =>
    attempts.flatMap((attempt) => {
      const answer = profiles[student].get(attempt.exercise);
      return answer ? { id, ...attempt, ...answer } : [];
    }),
  );
  return groupBy(answers, (answer) => answer.textKey).flatMap(([, copies]) => {
    const byStudent = groupBy(copies, ({ id }) => id);
    if (byStudent.length < 2) return [];
    const [[, first], [, second]] = byStudent;
    const alsoHeld = new Set(second.flatMap(({ own }) => own));
    const { surprise: bits } = rarity.among(byStudent.length);
    const surprise = first
      .flatMap(({ exercise, own }) => own.filter((each) => alsoHeld.has(each)).map((each) => bits(exercise, each)))
      .reduce((sum, each) => sum + each, 0);
    if (surprise <= 2 * toll) return [];
    return { paths: first[0].entries.map(({ path }) => path), students: byStudent.map(([id]) => id), helper: false };
  });
}
