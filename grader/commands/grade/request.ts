import type { MarkingOptions } from "../../marks/plan.ts";
import type { GraderOptions } from "../shared/grader.ts";
import type { Recalled } from "./options/recall.ts";

export interface GradeRequest extends GraderOptions, MarkingOptions {
  /** None to grade again the work that the folder holds. */
  input?: string;
  out: string;
  /** The options above, as the folder is to remember them. */
  recalled: Recalled;
  /** In place of the course's, by exercise id. */
  points?: Record<string, number>;
  /** Keeps every student whom `input` lacks, even one who was taken out of it. */
  add?: boolean;
  /** Makes `input` the whole class. */
  replace?: boolean;
  /** The ids of exercises that the class may have sent, and that are known not to count. */
  ungraded?: string[];
  similarity?: boolean;
  /** The URL of a Redis server, to grade on workers, and how many seconds it or they may be away. */
  queue?: { url: string; waitSeconds: number };
}
