import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { commonFolder, isInside, portablePath } from "../base/paths.ts";
import { splitSourceName } from "../sandbox/runtimes/index.ts";
import { collect } from "./collect.ts";
import { openPath } from "./disk.ts";
import { findImported } from "./disk-imports.ts";
import { isArchive, isSource, withoutArchiveExtension } from "./file-kinds.ts";
import type { Submission } from "./submission.ts";
import type { Item } from "./tree.ts";

/**
 * One student's files, folders or archive. A file comes with those that it imports. Where the limits do not let in
 * everything, the files named after `exercises`, which are ids, are read first.
 */
export async function readStudent(paths: string[], exercises: string[] = []): Promise<Submission> {
  const named = (paths.length > 0 ? paths : ["."]).map(locate);
  const sourcePaths = named.filter(({ item }) => item.kind === "file" && isSource(item.name)).map(({ path }) => path);
  const imported = (await findImported(sourcePaths)).filter(
    (path) => !named.some((each) => each.item.kind === "folder" && isInside(path, each.path)),
  );

  const folders = named.map(({ item, path }) => (item.kind === "folder" ? path : dirname(path)));
  const top = commonFolder([...folders, ...imported.map((path) => dirname(path))]);
  const current = realpathSync(".");
  const base = top && isInside(top, current) ? current : top;

  const onlyArchive = named.length === 1 && isArchive(named[0].item);
  const roots = [...named, ...imported.map((path) => ({ item: openPath(path), path }))];
  const work = await collect(
    roots.map(({ item, path }) => ({ item, path: onlyArchive ? "" : portablePath(base, path) })),
    // A file that the user named must not give way to those that it imports.
    [...sourcePaths.flatMap((path) => splitSourceName(path)?.stem ?? []), ...exercises],
  );
  const helpers = new Set(imported.map((path) => portablePath(base, path)));
  const texts = new Map(work.files.map(({ path, text }) => [path, text]));
  const supporting = [...helpers].flatMap((path) => {
    const text = texts.get(path);
    return text === undefined ? [] : { path, text, supporting: true };
  });
  const graded = work.files.filter(({ path }) => !helpers.has(path));

  const id = onlyArchive ? withoutArchiveExtension(named[0].item.name) : basename(commonFolder(folders)) || "student";
  return { id, name: id.normalize("NFC"), ...work, files: [...graded, ...supporting] };
}

function locate(path: string): { item: Item; path: string } {
  const item = openPath(path);
  const absolute = resolve(path);
  // With links resolved, a path can be compared with the current folder. A file keeps the name that was typed.
  const real =
    item.kind === "folder" ? realpathSync(absolute) : join(realpathSync(dirname(absolute)), basename(absolute));
  return { item, path: real };
}
