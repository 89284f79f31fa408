import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { commonFolder, isInside, portablePath } from "../base/paths.ts";
import { collect } from "./collect.ts";
import { openPath } from "./disk.ts";
import { readImported } from "./disk-imports.ts";
import { isArchive, isSource, withoutArchiveExtension } from "./file-kinds.ts";
import type { Submission } from "./submission.ts";
import type { Item } from "./tree.ts";

/** One student's files, folders or archive. A file comes with those that it imports. */
export async function readStudent(paths: string[]): Promise<Submission> {
  const named = (paths.length > 0 ? paths : ["."]).map(locate);
  const sourcePaths = named.filter(({ item }) => item.kind === "file" && isSource(item.name)).map(({ path }) => path);
  const imported = await readImported(sourcePaths);

  const folders = named.map(({ item, path }) => (item.kind === "folder" ? path : dirname(path)));
  const top = commonFolder([...folders, ...imported.map(({ path }) => dirname(path))]);
  const current = realpathSync(".");
  const base = top && isInside(top, current) ? current : top;

  const onlyArchive = named.length === 1 && isArchive(named[0].item);
  const work = await collect(
    named.map(({ item, path }) => ({ item, path: onlyArchive ? "" : portablePath(base, path) })),
  );
  const graded = new Set(work.files.map(({ path }) => path));
  const supporting = imported
    .map(({ path, text }) => ({ path: portablePath(base, path), text, supporting: true }))
    .filter(({ path }) => !graded.has(path));

  const id = onlyArchive ? withoutArchiveExtension(named[0].item.name) : basename(commonFolder(folders)) || "student";
  return { id, name: id.normalize("NFC"), ...work, files: [...work.files, ...supporting] };
}

function locate(path: string): { item: Item; path: string } {
  const item = openPath(path);
  const absolute = resolve(path);
  // With links resolved, a path can be compared with the current folder. A file keeps the name that was typed.
  const real =
    item.kind === "folder" ? realpathSync(absolute) : join(realpathSync(dirname(absolute)), basename(absolute));
  return { item, path: real };
}
