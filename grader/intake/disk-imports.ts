import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, parse, relative, resolve, sep } from "node:path";
import { commonFolder, isInside, portablePath } from "../base/paths.ts";
import { runtimeOf } from "../sandbox/runtimes/index.ts";
import { readSourceText } from "./collect.ts";
import { openPath } from "./disk.ts";
import { isClutter, isSource } from "./file-kinds.ts";

/** The files on disk that these import, directly or not, by absolute path. What cannot be read is left out. */
export async function readImported(entries: string[]): Promise<{ path: string; text: string }[]> {
  const imported = [];
  const reached = new Set(entries);
  for (const path of reached) {
    const text = await readIfPossible(path);
    if (text === undefined) continue;
    if (!entries.includes(path)) imported.push({ path, text });
    for (const specifier of runtimeOf(path).files.specifiers(text)) {
      const found = findOnDisk(path, specifier);
      if (found) reached.add(found);
    }
  }
  return imported;
}

async function readIfPossible(path: string): Promise<string | undefined> {
  try {
    const item = openPath(path);
    return item.kind === "file" ? await readSourceText(item) : undefined;
  } catch {
    return undefined;
  }
}

function findOnDisk(from: string, specifier: string): string | undefined {
  const target = resolve(dirname(from), specifier.replaceAll("\\", "/"));
  const { root } = parse(from);
  const nearby = [dirname(target), target].filter((folder) => mayEnter(folder, dirname(from))).flatMap(listSources);
  const byPath = new Map(nearby.map((path) => [portablePath(root, path), path]));
  const found = runtimeOf(from).files.importResolver([...byPath.keys()])(portablePath(root, from), specifier);
  return found && byPath.get(found);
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
