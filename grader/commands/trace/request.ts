import type { Language } from "../../base/language.ts";
import type { Course, Exercise } from "../../course/course.ts";

/** The arguments of the call, as they were typed. With none, it is the first worked example. */
export interface TraceInput {
  text?: string;
  pattern?: string[];
  /** Each is `name=value`. */
  arg?: string[];
  /** All of them, as a JSON array. */
  args?: string;
}

export interface TraceRequest extends TraceInput {
  course: Course;
  exercise: Exercise;
  language: Language;
  paths: string[];
  function?: string;
  /** The page to write, or its folder. */
  out?: string;
}
