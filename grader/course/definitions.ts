import { existsSync } from "node:fs";
import { join } from "node:path";
import type * as z from "zod";
import { describeError } from "../base/errors.ts";
import { withNamedCallbacks } from "./callbacks.ts";
import { CourseError } from "./course.ts";
import type { CourseModules } from "./modules.ts";

/** The default export of a course file, once `schema` accepts it. `file` is relative to the course. */
export function readDefinition<Definition>(
  modules: CourseModules,
  folder: string,
  file: string,
  schema: z.ZodType,
): Definition {
  const path = join(folder, file);
  if (!existsSync(path)) throw new CourseError(`${file} is missing.`);
  let definition: unknown;
  try {
    definition = modules.load(path).default;
  } catch (error) {
    throw new CourseError(`${file} does not load: ${describeError(error)}`);
  }
  if (definition === undefined) throw new CourseError(`${file} has no default export.`);
  const { error } = schema.safeParse(definition);
  if (!error) return withNamedCallbacks(definition, file) as Definition;
  const faults = error.issues
    .slice(0, 5)
    .map(({ path, message }) => `${file}: ${path.join(".") || "export"}: ${message}`);
  throw new CourseError(faults.join("\n"));
}
