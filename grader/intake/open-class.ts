import { UsageError } from "../base/errors.ts";
import { compareText, spellingKey } from "../base/file-names.ts";
import { type Archive, openArchive } from "./archive.ts";
import { formatOf, isClassClutter, isOneStudent, withoutClutter, wrapsClass } from "./class-shape.ts";
import { collect } from "./collect.ts";
import { openPath } from "./disk.ts";
import { isSourceFile } from "./file-kinds.ts";
import type { DownloadFormat, StudentFiles } from "./layout.ts";
import { limits } from "./limits.ts";
import { aboutFile, localized } from "./messages.ts";
import { isStudentItem, listFolders } from "./student-folders.ts";
import type { ClassIntake, StudentEntry, Unplaced } from "./submission.ts";
import { causeOf, type FileItem, type Folder, type Item, Refusal } from "./tree.ts";

/** What is expected beside the students, and needs no mention. */
const paperwork = /^(?:(?:read|lisez-?)(?:me|moi)(?:\..*)?|scores\.csv)$/i;

/** The formats to look for, and the archives opened so far. */
interface Opening {
  formats: DownloadFormat[];
  archives: Archive[];
}

/** Finds the students of a class folder, archive or download. `ignore` lists paths on disk to leave out. */
export async function openClass(path: string, formats: DownloadFormat[], ignore: string[] = []): Promise<ClassIntake> {
  const opening: Opening = { formats, archives: [] };
  const close = async (): Promise<void> => {
    for (const archive of opening.archives) archive.close();
  };
  try {
    const root = await asFolder(openPath(path, ignore), opening);
    return { ...(await listClass(await unwrap(root, opening), path, formats)), close };
  } catch (error) {
    await close();
    const isInputFault = error instanceof Refusal || (error as NodeJS.ErrnoException).syscall;
    throw isInputFault ? new UsageError(aboutFile(path, causeOf(error))) : error;
  }
}

async function asFolder(item: Item, { formats, archives }: Opening): Promise<Folder> {
  if (item.kind === "refused") throw new Refusal(item.cause);
  if (item.kind === "folder") return item;
  if (isSourceFile(item)) throw oneStudent(item.name);
  const archive = await openClassArchive(item, Number.POSITIVE_INFINITY, formats);
  archives.push(archive);
  return archive.root;
}

function openClassArchive(file: FileItem, entries: number, formats: DownloadFormat[]): Promise<Archive> {
  return openArchive(file, { entries, unpackedBytes: limits.unpackedBytes }, (name) => isClassClutter(name, formats));
}

interface Top {
  items: Item[];
  /** The wrapping folders that lead to the items, with a final slash. */
  prefix: string;
  /** What lay beside those folders. */
  unplaced: Unplaced[];
}

async function unwrap(root: Folder, opening: Opening): Promise<Top> {
  const { formats, archives } = opening;
  let folder = root;
  const top: Top = { items: root.children(), prefix: "", unplaced: [] };
  for (let depth = 0; depth < limits.archiveDepth; depth++) {
    const visible = withoutClutter(top.items, formats);
    const [only, ...others] = visible.filter(isStudentItem);
    if (!only || others.length > 0 || formatOf(visible, formats)) break;
    const inner = only.kind === "file" ? await openDownload(only, opening) : only;
    if (inner?.kind !== "folder" || !wrapsClass(inner, folder, archives.length > 0, formats)) break;
    top.unplaced.push(...listUnplaced(visible.toSpliced(visible.indexOf(only), 1), top.prefix));
    top.prefix += `${only.name}/`;
    top.items = inner.children();
    folder = inner;
  }
  return top;
}

/** A lone archive is one student's, unless it is a platform's download. */
async function openDownload(file: FileItem, { formats, archives }: Opening): Promise<Folder | undefined> {
  // If it cannot be opened, its student's problems will say why.
  const archive = await openClassArchive(file, limits.entries, formats).catch(() => undefined);
  if (archive && formatOf(archive.root.children(), formats)) {
    archives.push(archive);
    return archive.root;
  }
  archive?.close();
  return undefined;
}

async function listClass(
  { items, prefix, unplaced }: Top,
  path: string,
  formats: DownloadFormat[],
): Promise<Omit<ClassIntake, "close">> {
  const visible = withoutClutter(items, formats);
  const format = formatOf(visible, formats);
  if (!format && isOneStudent(items)) throw oneStudent(path);
  const download = await format?.list(visible);
  const listed = download?.students.map((student) => ({ ...student, platform: format?.platform })) ?? [];
  // A teacher may add a folder to a download, for work that came another way.
  const plain = listFolders(download?.rest ?? visible);
  const students = [...listed, ...plain.students];
  if (students.length === 0) throw noStudent(path, visible);
  return {
    layout: format ?? plain.layout,
    students: toEntries(students),
    unplaced: [...unplaced, ...(download?.unplaced ?? []), ...listUnplaced(plain.rest, prefix)],
  };
}

function toEntries(students: StudentFiles[]): StudentEntry[] {
  const taken = new Set<string>();
  return students
    .map(({ roots, ...facts }): StudentEntry => {
      let { id } = facts;
      for (let count = 2; taken.has(id); count++) id = `${facts.id} (${count})`;
      taken.add(id);
      return { ...facts, id, read: async () => ({ id, name: facts.name, ...(await collect(roots)) }) };
    })
    .map((entry) => ({ entry, key: spellingKey(entry.name) }))
    .sort((left, right) => compareText(left.key, right.key) || compareText(left.entry.id, right.entry.id))
    .map(({ entry }) => entry);
}

function listUnplaced(items: Item[], prefix: string): Unplaced[] {
  return items
    .filter(({ name }) => !paperwork.test(name))
    .map((item) => ({ path: (prefix + item.name).normalize("NFC"), reason: whyUnplaced(item) }));
}

function whyUnplaced(item: Item): Unplaced["reason"] {
  if (item.kind === "refused") return item.cause;
  return localized((m) => (item.kind === "folder" ? m.earlierOutput : isSourceFile(item) ? m.looseCode : m.looseFile));
}

function oneStudent(path: string): UsageError {
  return new UsageError(localized((m) => m.oneStudent(path)));
}

function noStudent(path: string, items: Item[]): UsageError {
  const names = [...items.slice(0, 5).map(({ name }) => JSON.stringify(name)), ...(items.length > 5 ? ["…"] : [])];
  return new UsageError(localized((m) => m.noStudent(path, names.join(", "))));
}
