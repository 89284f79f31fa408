import { existsSync, lstatSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { packageRoot } from "../../base/installation.ts";
import type { Language } from "../../base/language.ts";
import { courseFile } from "../../course/location.ts";
import { render, write } from "../shared/scaffold.ts";
import { authoringMessages } from "../shared/scaffold-messages.ts";
import { DecisionFile } from "../shared/trust/decisions.ts";

export interface InitRequest {
  folder: string;
  language: Language;
  /** In an existing course, only show editors where Motif's types are. */
  typesOnly?: boolean;
}

const typesPaths = [".motif", join(".motif", "api.d.ts")];

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** In a folder that someone sent, a link could aim a write at any file of the user's. */
function refuseLinks(folder: string, paths: string[], language: Language): void {
  const link = paths.map((path) => join(folder, path)).find(isLink);
  if (link) throw new UsageError(authoringMessages[language].isLink(link));
}

/** Gives the lines to print. A file that is already there is kept. */
export function initCourse(folder: string, language: Language): string[] {
  const say = authoringMessages[language];
  if (existsSync(join(folder, courseFile))) throw new UsageError(say.alreadyCourse(folder));
  const name = basename(resolve(folder)) || "Course";
  const kept: string[] = [];
  refuseLinks(folder, [courseFile, ...typesPaths], language);
  for (const file of [courseFile, "tsconfig.json", "README.md", ".gitignore"]) {
    // npm leaves a file named .gitignore out of a package.
    const text = render(`course/${file.replace(/^\./, "")}`, { name, title: JSON.stringify(name) });
    if (existsSync(join(folder, file)) || isLink(join(folder, file))) kept.push(say.kept(file));
    else write(join(folder, file), text, language);
  }
  linkTypes(folder, language);
  return [...kept, say.courseStarted(folder)];
}

function relinkCourse(folder: string, language: Language): string[] {
  const say = authoringMessages[language];
  if (!existsSync(join(folder, courseFile))) throw new UsageError(say.noCourse(folder));
  refuseLinks(folder, typesPaths, language);
  linkTypes(folder, language);
  return [say.typesLinked];
}

export function runInit({ folder, language, typesOnly }: InitRequest): void {
  console.log((typesOnly ? relinkCourse : initCourse)(folder, language).join("\n"));
  // With no exercises, all that can run there is what Motif has just written, so the author need not be asked.
  if (!typesOnly && !existsSync(join(folder, "exercises"))) new DecisionFile(folder).write({ trusted: true });
}

/** A course need not install Motif, so its tsconfig.json reaches this installation's types through one ignored file. */
function linkTypes(folder: string, language: Language): void {
  const built = join(packageRoot, "dist", "types", "grader");
  const api = join(existsSync(built) ? built : join(packageRoot, "grader"), "index.js").replaceAll("\\", "/");
  write(join(folder, ".motif", "api.d.ts"), `export * from ${JSON.stringify(api)};\n`, language);
}
