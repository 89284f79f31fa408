// The files of an exercise besides its public definition.
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import type { Language } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import { type Course, CourseError, type Exercise } from "./course.ts";
import type { HiddenDefinition } from "./define.ts";
import { readDefinition } from "./definitions.ts";
import { readText } from "./modules.ts";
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
  return { path, text: readText(join(course.folder, path)) };
}

function sourcePaths(course: Course, folder: string): string[] {
  const path = join(course.folder, folder);
  const names = existsSync(path) ? readdirSync(path).filter((name) => /^[^.].*\.[jt]s$/.test(name)) : [];
  return names.sort().map((name) => `${folder}/${name}`);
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

/** Changes with any file that can bear on the exercise's verdicts, and not with where the course is. */
export function contentDigest(course: Course, id: string): string {
  const folders = [`exercises/${id}`, `reference/${id}`, `reference/${id}/right`, `reference/${id}/wrong`];
  const paths = folders.flatMap((folder) => sourcePaths(course, folder)).map((path) => join(course.folder, path));
  const published = [publishedPackPath(course.folder, id)].filter((path) => existsSync(path));
  const hash = createHash("sha256");
  for (const [path, text] of course.modules.closure([...paths, ...published])) {
    hash.update(`${relative(course.folder, path).replaceAll("\\", "/")}\0${text}\0`);
  }
  return hash.digest("hex");
}
