// What the zip holds of the course: its own folders and what they use, not the submissions and marks beside them.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, posix, relative } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { isInside } from "../../base/paths.ts";
import type { Course } from "../../course/course.ts";
import { type Dependencies, dependenciesOf, type PackageUse } from "../../course/dependencies/dependencies.ts";
import { probableData } from "../../course/dependencies/probable-data.ts";
import { definitionPaths } from "../../course/exercise-files.ts";
import { courseFile } from "../../course/location.ts";
import type { CourseRequest } from "../shared/course-request.ts";
import { filesUnder } from "../shared/standalone-files.ts";
import type { ZipEntry } from "../shared/write-zip.ts";
import { exportMessages } from "./messages.ts";

export interface CourseEntries {
  entries: ZipEntry[];
  /** The files and packages that may read something that the zip lacks. */
  unsure: string[];
}

function dependencies(course: Course, ids: string[]): Dependencies {
  const described = [join(course.folder, courseFile)].filter((path) => existsSync(path));
  return dependenciesOf(course.modules, [...described, ...ids.flatMap((id) => definitionPaths(course, id))]);
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** A folder that is listed must list the same files there. */
function filesAt(path: string): string[] {
  if (!existsSync(path) || isFile(path)) return [path].filter(isFile);
  return [...new Set([...readdirSync(path).map((name) => join(path, name)), ...filesUnder(path)])].filter(isFile);
}

/** Throws where the course would not find on Gradescope what it finds here. */
function refuseUnportable({ course, language }: CourseRequest, { code, reads, packages }: Dependencies): void {
  const say = exportMessages[language];
  const inCourse = realpathSync(".") === realpathSync(course.folder);
  for (const { path, fromCurrent } of reads.filter(({ path }) => existsSync(path))) {
    if (!isInside(realpathSync(path), realpathSync(course.folder)) && !isInside(path, course.folder)) {
      throw new UsageError(say.readsOutside(path));
    }
    if (fromCurrent && !inCourse) throw new UsageError(say.readsByLocalPath(path));
    if (path === course.folder) throw new UsageError(say.listsCourse);
  }
  for (const file of code.keys()) {
    const { strings, readsOnLoad, unbounded, specifiers } = course.modules.reach(file);
    if (!readsOnLoad && !unbounded && specifiers.length === 0) continue;
    const isLocal = (text: string): boolean => isAbsolute(text) && (isFile(text) || isInside(text, course.folder));
    const local = strings.find(isLocal);
    if (local) throw new UsageError(say.readsByLocalPath(local));
  }
  const native = packages.find(({ found }) => found.files.some((path) => path.endsWith(".node")));
  if (native) throw new UsageError(say.nativePackage(native.name));
}

/** Lays packages out so that Node finds for each user the one that it finds here, whatever links lead to it. */
function packageEntries(course: Course, uses: PackageUse[]): ZipEntry[] {
  const placed = new Map<string, PackageUse>();
  const nearest = (name: string, from: string): PackageUse | undefined =>
    placed.get(posix.join(from, "node_modules", name)) ??
    (from === "." ? undefined : nearest(name, posix.dirname(from)));
  const place = (use: PackageUse, from: string): void => {
    const seen = nearest(use.name, from);
    if (seen?.found !== use.found) placed.set(posix.join(seen ? from : ".", "node_modules", use.name), use);
  };
  const folders = new Set(uses.map(({ found }) => found.folder));
  for (const use of uses.filter(({ from }) => !folders.has(from)).toSorted((a, b) => a.from.length - b.from.length)) {
    if (isInside(use.from, course.folder)) place(use, relativeName(course, use.from) || ".");
  }
  for (const [path, { found }] of placed) {
    for (const use of uses) if (use.from === found.folder) place(use, path);
  }
  return [...placed].flatMap(([path, { found }]) =>
    found.files.map((file) => ({ name: `${path}/${file}`, file: join(found.folder, file) })),
  );
}

/** Names start from the course's folder. Every exercise goes in, since one may be judged against another. */
export function courseEntries(request: CourseRequest): CourseEntries {
  const { course, exercises, language } = request;
  const [asked, all] = [exercises, course.exercises].map((list) =>
    dependencies(
      course,
      list.map(({ id }) => id),
    ),
  );
  refuseUnportable(request, asked);
  const own = [courseFile, "exercises", "reference"].flatMap((name) => filesUnder(join(course.folder, name)));
  const scripts = own.filter((file) => /\.[cm]?[jt]s$/.test(file));
  const code = [...course.modules.closure(scripts).keys(), ...all.code.keys()];
  const outside = code.find((file) => !isInside(file, course.folder));
  if (outside) throw new UsageError(exportMessages[language].importsOutside(outside));

  const read = all.reads
    .map(({ path }) => path)
    .filter((path) => path !== course.folder && isInside(path, course.folder));
  const guessed = all.unbounded.length > 0 ? [...all.code.keys()] : [];
  const data = [
    ...read.flatMap(filesAt),
    ...guessed.flatMap((file) => probableData(course.modules, course.folder, file)),
  ];
  const files = [...code, ...own, ...data].map((file) => ({ name: relativeName(course, file), file }));
  const entries = [...files, ...packageEntries(course, all.packages)];
  return { entries: [...new Map(entries.map((entry) => [entry.name, entry])).values()], unsure: asked.unbounded };
}

function relativeName(course: Course, file: string): string {
  return relative(course.folder, file).replaceAll("\\", "/");
}
