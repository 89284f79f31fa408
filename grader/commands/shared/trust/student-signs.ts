// Tells a student's folder from a teacher's course by reading it. None of its files is run.
import { existsSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { spellingKey } from "../../../base/file-names.ts";
import { packageRoot } from "../../../base/installation.ts";
import { isInside } from "../../../base/paths.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import { courseFile, isKit } from "../../../course/location.ts";
import { CourseModules } from "../../../course/modules.ts";
import { isArchive, isPlainText, isSource } from "../../../intake/file-kinds.ts";
import { matchFiles } from "../../../intake/match.ts";
import type { ExerciseNames } from "../../../intake/submission.ts";
import type { Item } from "../../../intake/tree.ts";
import { runtimeOf } from "../../../sandbox/runtimes/index.ts";
import { entriesOf, filesBelow, textOrNothing } from "./listing.ts";
import { isPlainData } from "./plain-data.ts";

export interface Sign {
  kind: "work" | "kit" | "answer" | "partial";
  path?: string;
}

function exerciseIds(folder: string): string[] {
  return entriesOf(join(folder, "exercises"))
    .filter((entry) => !entry.isFile() && !entry.name.startsWith("_"))
    .map(({ name }) => name);
}

/** The stubs name the functions, where the definitions would have to be run. */
function exerciseNames(folder: string): ExerciseNames[] {
  return exerciseIds(folder).map((id) => {
    const stub = join(folder, "exercises", id, "stub.ts");
    return { id, functions: runtimeOf(stub).files.declaredNames(textOrNothing(stub)) };
  });
}

/** Every file of code that loading the course's exercises may start from. */
export function definitionFiles(folder: string): string[] {
  return exerciseIds(folder)
    .flatMap((id) => ["exercise.ts", "hidden.ts"].map((name) => join(folder, "exercises", id, name)))
    .filter((path) => textOrNothing(path) !== "");
}

function isArchivePath(path: string): boolean {
  return isArchive({ kind: "file", name: basename(path) } as Item);
}

function readCode(folder: string, paths: string[]): SourceFile[] {
  return paths
    .filter((path) => isSource(basename(path)))
    .map((path) => ({ path, text: textOrNothing(join(folder, path)) }))
    .filter(({ path, text }) => !isPlainText(basename(path)) || runtimeOf(path).files.readsAsCode(text));
}

/** A file that intake would grade, in this course or the installed one. A helper of the exercises may share a name. */
function answerAmong(files: SourceFile[], folder: string): string | undefined {
  if (files.length === 0) return undefined;
  let helpers: Map<string, string> | undefined;
  for (const exercises of [folder, packageRoot].map(exerciseNames)) {
    const matches = matchFiles(files, exercises);
    for (const { id, functions } of exercises) {
      for (const { file, by } of matches.get(id) ?? []) {
        const declared = runtimeOf(file.path).files.declaredNames(file.text).map(spellingKey);
        if (by === "name" && functions.some((name) => declared.includes(spellingKey(name)))) return file.path;
        helpers ??= new CourseModules().closure(definitionFiles(folder));
        if (!helpers.has(join(folder, file.path))) return file.path;
      }
    }
  }
  return undefined;
}

/** Students are given neither hidden tests nor references. */
function hasTeachersFiles(folder: string): boolean {
  return exerciseIds(folder).some((id) =>
    [`exercises/${id}/hidden.ts`, `reference/${id}/solution.ts`].some((path) => existsSync(join(folder, path))),
  );
}

/** A course that has no exercise yet, and nothing to run. */
function isJustStarted(folder: string): boolean {
  if (exerciseIds(folder).length > 0 || !isPlainData(textOrNothing(join(folder, courseFile)))) return false;
  if (existsSync(join(folder, ".motif", "api.d.ts"))) return true;
  const others = filesBelow(folder, ".").filter((path) => path !== `./${courseFile}`);
  return !others.some(isArchivePath) && readCode(folder, others).length === 0;
}

/**
 * Why `folder` may be a student's, if it may. `work` is what the command was asked to grade.
 * Answers count at the top and in src/: in any other folder, they are a class or a kit that a teacher keeps there.
 */
export function studentSign(folder: string, work: string[] = []): Sign | undefined {
  const real = realpathSync(folder);
  if (work.some((path) => existsSync(path) && isInside(real, realpathSync(path)))) return { kind: "work" };
  if (isKit(real) || isKit(join(real, ".motif"))) return { kind: "kit" };
  const top = entriesOf(real).flatMap((entry) => (entry.isDirectory() || entry.name === courseFile ? [] : entry.name));
  const inSource = filesBelow(real, "src");
  const path = answerAmong(readCode(real, [...top, ...inSource]), real) ?? inSource.find(isArchivePath);
  if (path) return { kind: "answer", path };
  return hasTeachersFiles(real) || isJustStarted(real) ? undefined : { kind: "partial" };
}
