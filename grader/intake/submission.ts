import type { Localized } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";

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

/** What a download says of a submission. Each gives only some of this. */
export interface SubmissionFacts {
  /** The platform whose download lists it. None for a folder that the teacher added. */
  platform?: string;
  /** The platform's own number for the student or the group, which means nothing in another list. */
  platformId?: string;
  /** What the file of manual marks may call it, besides its id and its name. */
  aliases?: string[];
  /** The platform says that it is late, and not by how much. */
  late?: boolean;
  email?: string;
  /** The student number. */
  sid?: string;
  /** The account's name on the platform, which other lists may have too. */
  login?: string;
  /** Everyone who signed the submission. */
  members?: { name: string; email?: string; sid?: string; login?: string }[];
  /** The download names only those of a team who uploaded a file. */
  membersIncomplete?: boolean;
  /** Cloned repositories: the folder's name without the part that all share. */
  username?: string;
  /** ISO 8601: in UTC, or with no offset where the download gives only the time on the wall. */
  submittedAt?: string;
  /** A folder that is read as one submission, though it might hold several students'. */
  mayBeSection?: boolean;
  /** The title or number of the assignment, where the download gives one. */
  assignment?: string;
  /** The download shows that the work was saved and never submitted. */
  draft?: boolean;
  /** Only where the download holds several. */
  attempts?: AttemptFacts;
}

/** The latest attempt is the submission, and `submittedAt` is its time, if the download gives one. */
export interface AttemptFacts {
  count: number;
  /** The code files of earlier attempts that the latest lacks. */
  leftBehind: string[];
  /** Their dates could not be read, so none is known to be the latest, and the submission holds them all. */
  unordered?: boolean;
}

export interface StudentEntry extends SubmissionFacts {
  /** Unique in the class, and the same on every run. */
  id: string;
  name: string;
  /** Reads the files anew. A student's fault never rejects: it goes in `problems`. */
  read(): Promise<Submission>;
}

/** A file of the class that belongs to no student. */
export interface Unplaced {
  path: string;
  reason: Localized;
}

/** The way a class's files are laid out. results.json gives its id and its name. */
export interface Layout {
  id: string;
  name: Localized;
  /** Set for a download. */
  platform?: string;
}

export interface ClassIntake {
  layout: Layout;
  students: StudentEntry[];
  unplaced: Unplaced[];
  close(): Promise<void>;
}
