import type { Localized } from "../base/language.ts";

/** A TypeScript or JavaScript file: decoded, with LF line ends, at a relative NFC path with forward slashes. */
export interface SourceFile {
  path: string;
  text: string;
  /** Here only because another file imports it: never an answer by itself. */
  supporting?: boolean;
}

/** One student's work, in memory. */
export interface Submission {
  id: string;
  name: string;
  files: SourceFile[];
  /** What could not be read, each with its cause. */
  problems: Localized[];
  /** The paths of the files that are not code. */
  otherFiles?: string[];
}

/** What matching needs to know of an exercise. */
export interface ExerciseNames {
  id: string;
  functions: string[];
}

/** A file that may be the answer to an exercise. */
export interface Candidate {
  file: SourceFile;
  /** `name`: the file is named after the exercise. `function`: it declares one of its functions. */
  by: "name" | "function";
  /** Why this file was taken, unless its name is exactly the expected one. */
  note?: Localized;
}

/** What the LMS says of a submission. Every field depends on the layout. */
export interface LmsFacts {
  /** Moodle: the number in the worksheet's Identifier column or, for a group's single copy, the group's number. */
  participantId?: string;
  /** Moodle: only for the group of those who are in no group, which has no number. */
  groupName?: string;
  /** Moodle: the entry's own `Name_123`, as its feedback zip must repeat it. */
  moodlePrefix?: string;
  /** Canvas: the gradebook's `ID` column. */
  canvasUserId?: string;
  /** Canvas, when grading is anonymous. */
  anonymousId?: string;
  late?: boolean;
  email?: string;
  /** The student number. */
  sid?: string;
  /** Gradescope: everyone who signed the submission. */
  members?: { name: string; email?: string; sid?: string }[];
  /** Cloned repositories: the folder's name without the part that all share. */
  username?: string;
  /** ISO 8601, in UTC. */
  submittedAt?: string;
}

export interface StudentEntry extends LmsFacts {
  /** Unique in the class, and the same on every run. */
  id: string;
  name: string;
  /** Reads the files anew. A student's fault never rejects: it goes in `problems`. */
  read(): Promise<Submission>;
}

export type LayoutId = "moodle" | "canvas" | "gradescope" | "repositories" | "archives" | "folders";

/** A file of the class that belongs to no student. */
export interface Unplaced {
  path: string;
  reason: Localized;
}

export interface ClassIntake {
  layout: { id: LayoutId; name: Localized };
  students: StudentEntry[];
  unplaced: Unplaced[];
  close(): Promise<void>;
}
