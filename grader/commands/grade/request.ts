import type { MarkingOptions } from "../../marks/plan.ts";
import type { GraderOptions } from "../shared/grader.ts";

export interface GradeRequest extends GraderOptions, MarkingOptions {
  input: string;
  out: string;
  /** In place of the course's, by exercise id. */
  points?: Record<string, number>;
  /** The URL of a Redis server, to grade on workers, and how many seconds it or they may be away. */
  queue?: { url: string; waitSeconds: number };
}
