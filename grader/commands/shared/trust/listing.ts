// Looks into a folder that anyone may have made: what cannot be read is absent, and nothing large or special is opened.
import { type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../../course/modules.ts";
import { isClutter } from "../../../intake/file-kinds.ts";
import { limits } from "../../../intake/limits.ts";

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isClutter(name));
  } catch {
    return [];
  }
}

/** Paths from `root`, with forward slashes. No link to a folder is followed. */
export function filesBelow(root: string, folder: string): string[] {
  return entriesOf(join(root, folder)).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? filesBelow(root, path) : path;
  });
}

export function textOrNothing(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= limits.sourceBytes ? readText(path) : "";
  } catch {
    return "";
  }
}
