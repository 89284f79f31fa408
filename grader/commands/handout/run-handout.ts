// `motif handout` from end to end.
import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { isInside } from "../../base/paths.ts";
import { courseFile } from "../../course/location.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import type { CourseRequest } from "../shared/course-request.ts";
import { explainWriteError } from "../shared/write-errors.ts";
import { kitFiles } from "./kit-files.ts";
import { kitFormat, readManifest } from "./manifest.ts";
import { kitMessages } from "./messages.ts";
import { updateKit } from "./update-kit.ts";

export interface HandoutRequest extends CourseRequest {
  folder: string;
  /** From --lang. Without it, an existing kit keeps its language. */
  chosenLanguage?: Language;
}

/** Publishing such a folder would publish the answers, or the kit would become part of the course. */
function overlapsCourse({ folder, course }: HandoutRequest): boolean {
  const kit = existsSync(folder) ? realpathSync(folder) : resolve(folder);
  const source = realpathSync(course.folder);
  const inSources = ["exercises", "reference"].some((name) => isInside(kit, join(source, name)));
  return inSources || isInside(source, kit) || existsSync(join(kit, courseFile));
}

async function writeKit(request: HandoutRequest): Promise<string> {
  const { folder, exercises } = request;
  const previous = await readManifest(folder, request.language);
  const language = request.chosenLanguage ?? previous?.language ?? request.language;
  const say = kitMessages[language];
  if (overlapsCourse(request)) throw new UsageError(say.overlapsCourse(folder));
  if (!previous && existsSync(join(folder, "package.json"))) throw new UsageError(say.otherProject(folder));
  if (exercises.length === 0) throw new UsageError(say.noExercise);

  const ids = exercises.map(({ id }) => id);
  const files = await kitFiles({ ...request, language });
  const kept = await updateKit(folder, files, { format: kitFormat, language, exercises: ids }, previous);
  const withdrawn = previous?.exercises.filter((id) => !ids.includes(id)) ?? [];
  return [
    previous ? say.updated(folder, ids.length) : say.written(folder, ids.length),
    ...(withdrawn.length > 0 ? [say.withdrawn(safeLine(withdrawn.join(", ")))] : []),
    ...(kept.length > 0 ? [say.kept, ...kept.map((path) => `  ${path}`)] : []),
  ].join("\n");
}

/** Gives what to print. */
export function runHandout(request: HandoutRequest): Promise<string> {
  return writeKit(request).catch((error) => {
    throw explainWriteError(error, request.folder, request.language);
  });
}
