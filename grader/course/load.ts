import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { UsageError } from "../base/errors.ts";
import { unlessRefused } from "../base/files.ts";
import { type Course, CourseError, type Exercise } from "./course.ts";
import type { CourseDefinition, CourseSettings, ExerciseDefinition } from "./define.ts";
import { readDefinition } from "./definitions.ts";
import { cachedDerive } from "./derived.ts";
import { publishedPackPath } from "./exercise-files.ts";
import { courseFile, isKit } from "./location.ts";
import { CourseModules, readText } from "./modules.ts";
import { courseSchema, exerciseId, exerciseSchema } from "./schema.ts";
import type { Text } from "./text.ts";

const defaultSettings: CourseSettings = {
  defaultPoints: 2,
  points: {},
  overBudgetShare: 0.5,
  strictTypes: false,
  feedback: "full",
};

function exerciseFolders(folder: string): string[] {
  const path = join(folder, "exercises");
  if (!existsSync(path)) return [];
  const folders = readdirSync(path, { withFileTypes: true }).filter(
    (entry) => !entry.isFile() && !/^[._]/.test(entry.name),
  );
  const misnamed = folders.find(({ name }) => !exerciseId.safeParse(name).success);
  if (misnamed) throw new CourseError(`exercises/${misnamed.name}: an exercise's folder is named like binary-search.`);
  const ids = folders.map(({ name }) => name).sort();
  // A kit may hold part of an exercise that it does not set, because another one imports it.
  return isKit(folder) ? ids.filter((id) => existsSync(publishedPackPath(folder, id))) : ids;
}

/** Reads the list of exercises and the settings. Each exercise's own files are read when it is first used. */
export function loadCourse(path: string): Course {
  const folder = resolve(path);
  const described = existsSync(join(folder, courseFile));
  if (!described && !existsSync(join(folder, "exercises"))) {
    throw new UsageError(`${path} is not a course: it has neither ${courseFile} nor an exercises folder.`);
  }
  const description = unlessRefused(() => readText(join(folder, courseFile))) ?? folder;
  const modules = new CourseModules(cachedDerive(folder, description));
  const {
    title,
    tracks = [],
    ...settings
  }: CourseDefinition = described
    ? readDefinition(modules, folder, courseFile, courseSchema)
    : { title: basename(folder) };

  const exercise = (id: string, track?: Text): Exercise => {
    let definition: ExerciseDefinition | undefined;
    return {
      id,
      track,
      definition(): ExerciseDefinition {
        definition ??= readDefinition<ExerciseDefinition>(
          modules,
          folder,
          `exercises/${id}/exercise.ts`,
          exerciseSchema,
        );
        return definition;
      },
    };
  };
  const listed = tracks.flatMap((track) => track.exercises.map((id) => exercise(id, track.title)));
  const ids = listed.map(({ id }) => id);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) throw new CourseError(`${courseFile}: tracks: ${repeated} is listed twice.`);
  const exercises = [...listed, ...exerciseFolders(folder).flatMap((id) => (ids.includes(id) ? [] : exercise(id)))];
  const unknown = Object.keys(settings.points ?? {}).find((key) => !exercises.some(({ id }) => id === key));
  if (unknown) throw new CourseError(`${courseFile}: points: there is no exercise ${unknown}.`);
  return { folder, title, settings: { ...defaultSettings, ...settings }, exercises, modules };
}
