// What marks a folder as a course. Commands read this before they load one, so it imports nothing heavy.
import { existsSync } from "node:fs";
import { join } from "node:path";

export const courseFile = "motif.course.ts";
/** Marks the course inside a student kit. */
export const kitFile = "kit.json";

export function isKit(courseFolder: string): boolean {
  return existsSync(join(courseFolder, kitFile));
}
