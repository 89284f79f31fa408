import type { Localized } from "../language.ts";

/** A TypeScript or JavaScript file: decoded, with LF line ends, at a relative NFC path with forward slashes. */
export interface SourceFile {
  path: string;
  text: string;
}

/** One student's work, in memory. */
export interface Submission {
  id: string;
  name: string;
  files: SourceFile[];
  /** What could not be read, each with its cause. */
  problems: Localized[];
}

/** What matching needs to know of an exercise. */
export interface Wanted {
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
