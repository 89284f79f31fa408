import type { Submission } from "../../intake/submission.ts";
import type { GradedStudent } from "../../judge/result.ts";
import type { CourseRequest } from "./course-request.ts";

export interface GraderOptions extends CourseRequest {
  /** Draws the hidden cases. */
  seed?: string;
  /** Sandbox processes; by default one for each core. */
  jobs?: number;
}

export interface Grader {
  /** How many students can be graded at once. */
  readonly jobs: number;
  /** Changes whenever an exercise's verdict on the same files could: its content, the seed, the language, Motif itself. */
  fingerprint(exerciseId: string): string;
  /** A fault of ours is a `grader-error` result; only a lost queue rejects. `only` limits the run to some of the exercises. */
  grade(submission: Submission, only?: string[]): Promise<GradedStudent>;
  close(): Promise<void>;
}
