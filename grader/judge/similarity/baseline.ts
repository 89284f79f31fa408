// What the course itself says of an exercise: what every student was given, and what a textbook answer looks like.
import { languages } from "../../base/language.ts";
import type { SourceFile } from "../../base/source-file.ts";
import { type Course, CourseError } from "../../course/course.ts";
import { readMistakes, readReference, readStatement, readStub, readVariants } from "../../course/exercise-files.ts";
import type { Outliner } from "../../sandbox/runtime.ts";
import { blockTraits, type Fingerprint, nameTraits, proseTraits, regardlessOfUse, wordsIn } from "./traits.ts";

export interface Baseline {
  /** In a stub or a statement. */
  given: Set<Fingerprint>;
  /** By exercise: the share of the course's own solutions, right or mistaken, that have each trait. */
  textbook: Map<string, Map<Fingerprint, number>>;
}

/** A kit has no reference, and grading has already reported a course's faults. */
function ifPresent<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof CourseError) return [];
    throw error;
  }
}

function fingerprintsIn(file: SourceFile, outline: Outliner): Fingerprint[] {
  const traits = (outline([file]).get(file) ?? []).flatMap((block) => blockTraits(block));
  return [...new Set(traits.map(({ fingerprint }) => regardlessOfUse(fingerprint)))];
}

function givenIn(course: Course, id: string, outline: Outliner): Fingerprint[] {
  const statements = languages.flatMap((language) => ifPresent(() => [readStatement(course, id, language)]));
  const listings = statements.flatMap((text) =>
    Array.from(text.matchAll(/^ *(```|~~~).*\n([\s\S]*?)^ *\1/gm), (fenced) => ({ path: "", text: fenced[2] })),
  );
  const wording = statements.flatMap((text) => [
    ...proseTraits([{ text, line: 1 }]),
    ...wordsIn(text).flatMap((word) => nameTraits({ text: word, line: 1 })),
  ]);
  return [
    ...[...ifPresent(() => [readStub(course, id)]), ...listings].flatMap((file) => fingerprintsIn(file, outline)),
    ...wording.map(({ fingerprint }) => fingerprint),
  ];
}

function textbookShares(course: Course, id: string, outline: Outliner): Map<Fingerprint, number> {
  const solutions = [
    ...ifPresent(() => [readReference(course, id)]),
    ...readVariants(course, id),
    ...ifPresent(() => readMistakes(course, id).map(({ file }) => file)),
  ];
  const shares = new Map<Fingerprint, number>();
  for (const fingerprint of solutions.flatMap((file) => fingerprintsIn(file, outline))) {
    shares.set(fingerprint, (shares.get(fingerprint) ?? 0) + 1 / solutions.length);
  }
  return shares;
}

export function baselineOf(course: Course, exerciseIds: string[], outline: Outliner): Baseline {
  return {
    given: new Set(exerciseIds.flatMap((id) => givenIn(course, id, outline))),
    textbook: new Map(exerciseIds.map((id) => [id, textbookShares(course, id, outline)])),
  };
}
