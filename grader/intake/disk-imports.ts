import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, parse, relative, resolve, sep } from "node:path";
import { commonFolder, isInside, portablePath } from "../base/paths.ts";
import type { Runtime } from "../sandbox/runtime.ts";
import { runtimeOf } from "../sandbox/runtimes/index.ts";
import { openPath } from "./disk.ts";
import { isClutter, isSource } from "./file-kinds.ts";
import { remembered } from "./remembered.ts";
import { SourceReader } from "./source-reader.ts";

/** The absolute paths of the files that these import, directly or not. One that is past a limit leads no further. */
export async function findImported(entries: string[]): Promise<string[]> {
  const reached = new Set(entries);
  const { size } = reached;
  const [reader, find] = [new SourceReader(), diskResolver()];
  for (const path of reached) {
    for (const specifier of await specifiersIn(path, reader)) {
      for (const found of find(path, specifier)) reached.add(found);
    }
  }
  return [...reached].slice(size);
}

async function specifiersIn(path: string, reader: SourceReader): Promise<string[]> {
  try {
    const item = openPath(path);
    return item.kind === "file" ? (await reader.read(item)).specifiers : [];
  } catch {
    // The cause is reported when the file is collected.
    return [];
  }
}

type Resolver = (from: string, specifier: string) => string | undefined;

/** Gives what an import may mean, beside its target and inside it. Each folder is listed and indexed once. */
function diskResolver(): (from: string, specifier: string) => string[] {
  const resolverIn = remembered((folder: string): Resolver => {
    const { root } = parse(folder);
    const byPath = new Map(listSources(folder).map((path) => [portablePath(root, path), path]));
    const among = remembered((runtime: Runtime) => runtime.files.importResolver([...byPath.keys()]));
    return (from, specifier) => byPath.get(among(runtimeOf(from))(portablePath(root, from), specifier) ?? "");
  });
  return (from, specifier) => {
    const target = resolve(dirname(from), specifier.replaceAll("\\", "/"));
    return [dirname(target), target]
      .filter((folder) => existsSync(folder) && mayEnter(folder, dirname(from)))
      .flatMap((folder) => resolverIn(folder)(from, specifier) ?? []);
  };
}

/** An import reaches no more than grading the whole folder would, and never a course's answers. */
function mayEnter(folder: string, from: string): boolean {
  const way = relative(commonFolder([folder, from]), folder);
  if (way.split(sep).some(isClutter)) return false;
  for (let above = folder; !isInside(from, above) && above !== dirname(above); above = dirname(above)) {
    const isReference = basename(above).toLowerCase() === "reference";
    if (isReference && existsSync(join(dirname(above), "motif.course.ts"))) return false;
  }
  return true;
}

function listSources(folder: string): string[] {
  try {
    if (realpathSync(folder) !== folder) return [];
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && isSource(entry.name) && !isClutter(entry.name))
      .map(({ name }) => join(folder, name));
  } catch {
    // Most quoted texts that look like a path name no folder.
    return [];
  }
}
