import type { Language } from "../../base/language.ts";
import type { Course, Exercise } from "../../course/course.ts";

/** What most commands are asked to work on. */
export interface CourseRequest {
  course: Course;
  /** In the course's order. */
  exercises: Exercise[];
  language: Language;
}
