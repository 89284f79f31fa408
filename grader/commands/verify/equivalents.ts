// reference/<id>/equivalent.json: the mutants that no test can catch, each with its reason.
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { describeError } from "../../base/errors.ts";
import { type Course, CourseError } from "../../course/course.ts";
import { readText } from "../../course/modules.ts";
import type { MutantKey } from "../../sandbox/runtime.ts";

const schema = z.strictObject({
  version: z.literal(1),
  equivalent: z.array(
    z.strictObject({
      in: z.string(),
      from: z.string(),
      to: z.string(),
      occurrence: z.int().min(2).optional(),
      reason: z.string().trim().min(1, "say why this mutant is as right as the reference"),
    }),
  ),
});

export function equivalentsFile(id: string): string {
  return `reference/${id}/equivalent.json`;
}

export function readEquivalents(course: Course, id: string): MutantKey[] {
  const file = equivalentsFile(id);
  const path = join(course.folder, file);
  if (!existsSync(path)) return [];
  try {
    return schema.parse(JSON.parse(readText(path))).equivalent;
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
    throw new CourseError(`${file}: ${issue ? `${issue.path.join(".")}: ${issue.message}` : describeError(error)}`);
  }
}

/** A mutant as a line of the file, with its reason left to write. */
export function blankRecord({ in: name, from, to, occurrence }: MutantKey): string {
  return JSON.stringify({ in: name, from, to, occurrence, reason: "" });
}
