// What the judge is handed: a student's source programs, already sorted by exercise.
import type { Localized } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";

/** What sets one candidate before another. The first that differs decides, and the lower figure wins. */
export const criteria = [
  "attempt",
  "named",
  "folder",
  "name",
  "functions",
  "extension",
  "source",
  "depth",
  "copy",
  "number",
] as const;

export type Criterion = (typeof criteria)[number];
export type Rank = Record<Criterion, number>;

/** A program that may be the answer to an exercise. */
export interface Candidate {
  file: SourceFile;
  /** All that the file may import, directly or not. */
  imports: SourceFile[];
  /** `name`: the file is named after the exercise. `function`: it declares one of its functions. */
  by: "name" | "function";
  /** Why this file was taken, unless its name is exactly the expected one. */
  note?: Localized;
  rank?: Rank;
}

export interface StudentWork {
  id: string;
  name: string;
  /** By exercise id, best first. */
  candidates: Map<string, Candidate[]>;
  /** Every file of a candidate, in the order of the student's page. */
  files: SourceFile[];
  /** The paths of the source files that no candidate uses. */
  unplaced: string[];
  problems: Localized[];
}

/** Every file that can bear on the verdict of these candidates. */
export function filesOf(candidates: Candidate[] = []): SourceFile[] {
  return [...new Set(candidates.flatMap(({ file, imports }) => [file, ...imports]))];
}
