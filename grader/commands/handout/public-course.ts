// The course as a student may hold it. Files get in by being named or imported, never by lying in a copied folder.
import { realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { isAbsolute, join, relative } from "node:path";
import { allOnceSettled } from "../../base/concurrency.ts";
import { groupBy } from "../../base/group-by.ts";
import { type Language, languages } from "../../base/language.ts";
import { portablePath } from "../../base/paths.ts";
import { type Course, CourseError, type Exercise } from "../../course/course.ts";
import type { CourseDefinition } from "../../course/define.ts";
import { publishedPackPath, readStatement, readStub } from "../../course/exercise-files.ts";
import { courseFile } from "../../course/location.ts";
import { Packs } from "../../judge/pack/packs.ts";
import { startProgress } from "../../report/terminal/progress.ts";
import { Pool } from "../../sandbox/pool.ts";
import type { CourseRequest } from "../shared/course-request.ts";
import type { KitFiles } from "./manifest.ts";
import { kitMessages } from "./messages.ts";

const secretPath = /^reference\/|(?:^|\/)hidden(?:\/|\.[^/]*$)/i;
const packageImport = /^\s*(?:import|export)\s+(?!type\b)(?:[\w\s{},*$]+?\bfrom\s*)?["']([^."'][^"']*)["']/gm;

/** The file's path in the course. Throws where it is secret or outside, under its own name or behind a link. */
export function publishablePath(course: Course, file: string, user: string, language: Language): string {
  const say = kitMessages[language];
  const [path, target] = [relative(course.folder, file), relative(realpathSync(course.folder), realpathSync(file))].map(
    (each) => each.replaceAll("\\", "/"),
  );
  const secret = [path, target].find((each) => secretPath.test(each));
  if (secret) throw new CourseError(say.usesSecret(user, secret));
  if (path.startsWith("../") || isAbsolute(path)) throw new CourseError(say.usesOutside(user, file));
  return path;
}

function definitionFiles(course: Course, exercise: Exercise, language: Language): [string, string][] {
  const entry = `exercises/${exercise.id}/exercise.ts`;
  exercise.definition();
  return [...course.modules.closure([join(course.folder, entry)])].map(([file, text]) => {
    const path = publishablePath(course, file, entry, language);
    const needed = [...text.matchAll(packageImport)].find(([, name]) => name !== "motif-grader" && !isBuiltin(name));
    if (needed) throw new CourseError(kitMessages[language].usesPackage(path, needed[1]));
    return [path, text];
  });
}

/** Written from the loaded settings: the teacher's own file may name other exercises, or hold anything. */
function courseSource({ course, exercises, language }: CourseRequest): string {
  const tracks = groupBy(exercises, ({ track }) => JSON.stringify(track ?? null)).flatMap(([, members]) =>
    members[0].track ? { title: members[0].track, exercises: members.map(({ id }) => id) } : [],
  );
  const points = Object.entries(course.settings.points).filter(([key]) => exercises.some(({ id }) => id === key));
  const definition: CourseDefinition = {
    title: course.title,
    tracks,
    ...course.settings,
    points: Object.fromEntries(points),
    language,
  };
  return `export default ${JSON.stringify(definition, null, 2)};\n`;
}

async function visiblePacks({ course, exercises, language }: CourseRequest): Promise<[string, string][]> {
  const pool = new Pool();
  const packs = new Packs(course, pool);
  const progress = startProgress(exercises.length, kitMessages[language].preparing);
  const built = await allOnceSettled(exercises.map((exercise) => packs.publishable(exercise).finally(progress.advance)))
    .finally(progress.stop)
    .finally(() => pool.close());
  return exercises.map(({ id }, index) => [
    portablePath(course.folder, publishedPackPath(course.folder, id)),
    JSON.stringify(built[index]),
  ]);
}

/** By path in the kit's course. */
export async function publicCourse(options: CourseRequest): Promise<KitFiles> {
  const { course, exercises, language } = options;
  const files: KitFiles = new Map(exercises.flatMap((exercise) => definitionFiles(course, exercise, language)));
  for (const { id } of exercises) {
    const stub = readStub(course, id);
    files.set(publishablePath(course, join(course.folder, stub.path), stub.path, language), stub.text);
    for (const each of languages) files.set(`exercises/${id}/statement.${each}.md`, readStatement(course, id, each));
  }
  return new Map([...files, [courseFile, courseSource(options)], ...(await visiblePacks(options))]);
}
