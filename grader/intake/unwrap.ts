// Gets past the folders and archives that only wrap a class.
import { archiveAllowances } from "./allowance.ts";
import { type Archive, openArchive } from "./archive.ts";
import { formatOf, isClassClutter, withoutClutter, wrapsClass } from "./class-shape.ts";
import type { DownloadFormat } from "./layout.ts";
import { limits } from "./limits.ts";
import { isStudentItem } from "./student-folders.ts";
import type { Unplaced } from "./submission.ts";
import { type FileItem, type Folder, type Item, Refusal } from "./tree.ts";
import { listUnplaced } from "./unplaced.ts";

/** The formats to look for, and the archives opened so far. */
export interface Opening {
  formats: DownloadFormat[];
  archives: Archive[];
}

export interface Top {
  items: Item[];
  /** The wrapping folders that lead to the items, with a final slash. */
  prefix: string;
  /** What lay beside those folders. */
  unplaced: Unplaced[];
}

export async function openClassArchive(file: FileItem, entries: number, formats: DownloadFormat[]): Promise<Archive> {
  const allowances = archiveAllowances(entries, limits.unpackedBytes);
  if (!file.open) allowances.held.spend(file.size());
  const skips = (name: string): boolean => isClassClutter(name, formats);
  const archive = await openArchive(file, allowances, { skips, reads: () => true });
  if (!archive.cutShort) return archive;
  // Part of a class would pass for the whole.
  archive.close();
  throw new Refusal(archive.cutShort);
}

/** The archive as a folder, if what it holds is `wanted`. If it cannot be opened, its student's problems say why. */
export async function openIf(
  file: FileItem,
  { formats, archives }: Opening,
  wanted: (items: Item[]) => boolean,
): Promise<Folder | undefined> {
  const archive = await openClassArchive(file, limits.sectionEntries, formats).catch(() => undefined);
  if (archive && wanted(archive.root.children())) {
    archives.push(archive);
    return archive.root;
  }
  archive?.close();
  return undefined;
}

/** `opensArchives` lets it look into a lone archive, which is one student's unless it is a platform's download. */
export async function unwrap(root: Folder, opening: Opening, opensArchives = true): Promise<Top> {
  const { formats, archives } = opening;
  const isDownload = (items: Item[]): boolean => formatOf(items, formats) !== undefined;
  let folder = root;
  const top: Top = { items: root.children(), prefix: "", unplaced: [] };
  for (let depth = 0; depth < limits.archiveDepth; depth++) {
    const visible = withoutClutter(top.items, formats);
    const [only, ...others] = visible.filter(isStudentItem);
    if (!only || others.length > 0 || isDownload(visible)) break;
    const inner = only.kind === "file" && opensArchives ? await openIf(only, opening, isDownload) : only;
    if (inner?.kind !== "folder" || !wrapsClass(inner, folder, archives.length > 0, formats)) break;
    top.unplaced.push(...listUnplaced(visible.toSpliced(visible.indexOf(only), 1), top.prefix));
    top.prefix += `${only.name}/`;
    top.items = inner.children();
    folder = inner;
  }
  return top;
}
