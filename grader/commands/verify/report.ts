// What `motif verify` found, as plain data. `--json` prints it.
import type { Status } from "../../judge/result.ts";
import type { MutantKey } from "../../sandbox/runtime.ts";

export type Check = "definition" | "files" | "accepted" | "headroom" | "zero" | "mistakes" | "impostors" | "mutants";

export interface Finding {
  check: Check;
  /** Relative to the course. */
  file: string;
  message: string;
}

export interface Impostor {
  /** The exercise whose reference was handed in. */
  id: string;
  status: Status;
  needsReview: boolean;
  /** It is over budget for its run, whatever its cost. */
  notThisAlgorithm?: boolean;
}

export interface MutantReport {
  total: number;
  caught: number;
  equivalent: number;
  /** Neither caught nor recorded. */
  survivors: (MutantKey & { line: number })[];
}

export interface ExerciseReport {
  id: string;
  /** Each one fails the run. */
  problems: Finding[];
  notes: Finding[];
  /** Accepted variants, besides the reference. */
  variants: number;
  mistakes: number;
  kind?: string;
  impostors: Impostor[];
  mutants?: MutantReport;
}

export interface VerifyReport {
  schemaVersion: 1;
  passed: boolean;
  exercises: ExerciseReport[];
}
