import { UsageError } from "../base/errors.ts";
import { formatOf, isOneStudent, withoutClutter } from "./class-shape.ts";
import { openPath } from "./disk.ts";
import { toEntries } from "./entries.ts";
import { isSourceFile, withoutArchiveExtension } from "./file-kinds.ts";
import { looksLikePerson } from "./folder-names.ts";
import type { DownloadFormat } from "./layout.ts";
import { listClass } from "./list-class.ts";
import { aboutFile, localized } from "./messages.ts";
import type { KnownNames } from "./sections.ts";
import type { ClassIntake } from "./submission.ts";
import { causeOf, type Folder, type Item, Refusal } from "./tree.ts";
import { type Opening, openClassArchive, type Top, unwrap } from "./unwrap.ts";

/** Finds the students of a class folder, archive or download. `ignore` lists paths on disk to leave out. */
export async function openClass(
  path: string,
  formats: DownloadFormat[],
  ignore: string[] = [],
  known: KnownNames = {},
): Promise<ClassIntake> {
  const opening: Opening = { formats, archives: [] };
  const close = async (): Promise<void> => {
    for (const archive of opening.archives) archive.close();
  };
  try {
    const top = await topOf(openPath(path, ignore), path, opening, known);
    const { layout, students, unplaced } = await listClass(top, opening, known);
    if (students.length === 0) throw noStudent(path, withoutClutter(top.items, formats));
    return { layout, students: toEntries(students, known.exercises), unplaced, close };
  } catch (error) {
    await close();
    const isInputFault = error instanceof Refusal || (error as NodeJS.ErrnoException).syscall;
    throw isInputFault ? new UsageError(aboutFile(path, causeOf(error))) : error;
  }
}

/** A late student may come as a folder or a zip of their own, which bears their name. */
async function topOf(item: Item, path: string, opening: Opening, known: KnownNames): Promise<Top> {
  const top = await unwrap(await asFolder(item, opening), opening);
  if (formatOf(top.items, opening.formats)) return top;
  const name = withoutArchiveExtension(item.name);
  const isLone = isOneStudent(top.items);
  if (
    known.isPerson?.(name) ||
    (known.adding && (isLone || (looksLikePerson(name) && withoutClutter(top.items).length === 1)))
  )
    return { items: [item], prefix: "", unplaced: [] };
  if (isLone) throw oneStudent(path);
  return top;
}

async function asFolder(item: Item, { formats, archives }: Opening): Promise<Folder> {
  if (item.kind === "refused") throw new Refusal(item.cause);
  if (item.kind === "folder") return item;
  if (isSourceFile(item)) throw oneStudent(item.name);
  const archive = await openClassArchive(item, Number.POSITIVE_INFINITY, formats);
  archives.push(archive);
  return archive.root;
}

function oneStudent(path: string): UsageError {
  return new UsageError(localized((m) => m.oneStudent(path)));
}

function noStudent(path: string, items: Item[]): UsageError {
  const names = [...items.slice(0, 5).map(({ name }) => JSON.stringify(name)), ...(items.length > 5 ? ["…"] : [])];
  return new UsageError(localized((m) => m.noStudent(path, names.join(", "))));
}
