// What the comparison of a class gives, as plain data. Students and exercises go by their ids.
import type { WrongAnswer } from "./hand-in.ts";

/** `rare`: both have it, and few others do. `common`: both have it, like many. */
export type LineMark = "rare" | "common";

export interface Excerpt {
  path: string;
  lines: { number: number; text: string; mark?: LineMark }[];
}

export interface ExerciseLikeness {
  exercise: string;
  identical: boolean;
  /** How much of the smaller answer's code the other holds, weighed by rarity, from 0 to 1. */
  containment: number;
  /** These three list or tell only what is rare. */
  unusedCode: boolean;
  names: string[];
  prose: string[];
  wrongAnswer?: WrongAnswer & { others: number };
  sides: [Excerpt[], Excerpt[]];
}

export interface Likeness {
  students: [string, string];
  /** The evidence over the bar: a pair is flagged from 1. */
  strength: number;
  /** Those that count, and only for the pairs that come first. */
  exercises: ExerciseLikeness[];
}

export interface IdenticalFiles {
  /** As the first student named them. */
  paths: string[];
  students: string[];
  /** An imported file, which counts for nothing since the teacher may have handed it out. */
  helper: boolean;
}

export interface Similarity {
  /** How many students had work to compare. */
  compared: number;
  /** Most alike first. */
  flagged: Likeness[];
  /** Three or more students whom flagged pairs join. */
  groups: string[][];
  /** Below the bar. */
  closest: Likeness[];
  identical: IdenticalFiles[];
  leftOut: { student: string; paths: string[] }[];
}
