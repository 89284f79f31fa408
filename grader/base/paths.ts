import { dirname, isAbsolute, relative, sep } from "node:path";

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The deepest folder that holds all of these. Empty when they lie on different Windows drives. */
export function commonFolder(folders: string[]): string {
  let common = folders[0];
  while (!folders.every((folder) => isInside(folder, common))) {
    if (dirname(common) === common) return "";
    common = dirname(common);
  }
  return common;
}

/** `path` from the folder `base` that holds it (or from nowhere), as a `SourceFile` spells paths. */
export function portablePath(base: string, path: string): string {
  return (base ? relative(base, path) : path.replace(":", "")).replaceAll("\\", "/").normalize("NFC");
}
