// The files of an exercise besides its public definition.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../base/digest.ts";
import type { Language } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import { type Course, CourseError, type Exercise } from "./course.ts";
import type { HiddenDefinition } from "./define.ts";
import { readDefinition } from "./definitions.ts";
import { dependenciesOf } from "./dependencies/dependencies.ts";
import { digestOf } from "./dependencies/digests.ts";
import { probableReads } from "./dependencies/probable-data.ts";
import { hiddenSchema } from "./schema.ts";
import type { Text } from "./text.ts";

export interface Mistake {
  /** The file's name, without its extension. */
  id: string;
  file: SourceFile;
  hint: Text;
  /** The status that it should get, if its header says. */
  status?: string;
}

function readSource(course: Course, path: string): SourceFile {
  if (!existsSync(join(course.folder, path))) throw new CourseError(`${path} is missing.`);
  return { path, text: course.modules.text(join(course.folder, path)) };
}

function sourcePaths(course: Course, folder: string): string[] {
  const names = course.modules.listing(join(course.folder, folder)).filter((name) => /^[^.].*\.[jt]s$/.test(name));
  return names.map((name) => `${folder}/${name}`);
}

/** In the language asked for, else in any that the author wrote. */
export function readStatement(course: Course, id: string, language: Language): string {
  const names = [`statement.${language}.md`, "statement.md", "statement.en.md", "statement.fr.md"];
  const name = names.find((name) => existsSync(join(course.folder, "exercises", id, name))) ?? names[0];
  return readSource(course, `exercises/${id}/${name}`).text;
}

export function readStub(course: Course, id: string): SourceFile {
  return readSource(course, `exercises/${id}/stub.ts`);
}

export function readReference(course: Course, id: string): SourceFile {
  return readSource(course, `reference/${id}/solution.ts`);
}

export function readVariants(course: Course, id: string): SourceFile[] {
  return sourcePaths(course, `reference/${id}/right`).map((path) => readSource(course, path));
}

/** A mistake's file opens with `// en: …` and `// fr: …`, or `// hint: …`; an indented comment line continues one. */
function parseMistake(file: SourceFile): Mistake {
  const header = /^(?:\/\/.*\n)*/.exec(file.text)?.[0].replace(/\n\/\/ {2,}/g, " ") ?? "";
  const field = (name: string): string | undefined => new RegExp(`^// ?${name}: *(.+)$`, "m").exec(header)?.[1].trim();
  const [en, fr] = [field("en"), field("fr")];
  const hint = en && fr ? { en, fr } : (field("hint") ?? en ?? fr);
  if (!hint)
    throw new CourseError(`${file.path}: hint: start the file with "// hint: …", or "// en: …" and "// fr: …".`);
  return { id: file.path.replace(/^.*\/|\.\w+$/g, ""), file, hint, status: field("status") };
}

export function readMistakes(course: Course, id: string): Mistake[] {
  return sourcePaths(course, `reference/${id}/wrong`).map((path) => parseMistake(readSource(course, path)));
}

export function readHidden(course: Course, exercise: Exercise): HiddenDefinition {
  const file = `exercises/${exercise.id}/hidden.ts`;
  const hidden = readDefinition<HiddenDefinition>(course.modules, course.folder, file, hiddenSchema);
  const unknown = Object.keys(hidden.functions).find((name) => !Object.hasOwn(exercise.definition().functions, name));
  if (unknown) throw new CourseError(`${file}: functions.${unknown}: exercise.ts defines no such function.`);
  return hidden;
}

/** Where a student kit keeps the visible pack that stands in for the reference and the hidden tests. */
export function publishedPackPath(courseFolder: string, id: string): string {
  return join(courseFolder, "packs", `${id}.json`);
}

/** The exercise's files that run in the grader's own process. The others run in the sandbox, and can reach nothing. */
export function definitionPaths(course: Course, id: string): string[] {
  const folder = join(course.folder, "exercises", id);
  const names = course.modules.listing(folder).filter((name) => name === "exercise.ts" || name === "hidden.ts");
  return names.map((name) => join(folder, name));
}

function digestExercise(course: Course, id: string): { known: string; complete: boolean } {
  const { modules } = course;
  const folders = [`exercises/${id}`, `reference/${id}`, `reference/${id}/right`, `reference/${id}/wrong`];
  const paths = folders.flatMap((folder) => sourcePaths(course, folder)).map((path) => join(course.folder, path));
  const published = [publishedPackPath(course.folder, id)].filter((path) => existsSync(path));
  const { code, reads, packages, unbounded } = dependenciesOf(modules, definitionPaths(course, id));
  const complete = unbounded.length === 0;
  const guessed = complete ? [] : probableReads(modules, course.folder, [...code.keys()]);
  const known = digestOf(course.folder, {
    code: new Map([...modules.closure([...paths, ...published]), ...code]),
    reads: [...reads, ...guessed],
    packages,
  });
  return { known, complete };
}

/**
 * Changes with all that can bear on the exercise's verdicts, and not with where the course is.
 * Where that cannot be known it is new each time the course is loaded, so that nothing kept under it is used again.
 */
export function contentDigest(course: Course, id: string): string {
  const { known, complete } = digestExercise(course, id);
  return complete ? known : digest(known, course.modules.instance);
}

/** For telling whether two machines have the same exercise: it covers what can be known, and is never random. */
export function comparableDigest(course: Course, id: string): string {
  return digestExercise(course, id).known;
}
