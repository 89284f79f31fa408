// Tells the folders and archives that hold several students, such as `TD1/` or a whole download, from those of one.
import { spellingKey } from "../base/file-names.ts";
import { formatOf, isCopyOf, isProject, shareFileNames, withoutClutter } from "./class-shape.ts";
import { isArchive, isSourceFile, withoutArchiveExtension } from "./file-kinds.ts";
import {
  isAttemptFolder,
  isPartFolder,
  isProjectFolder,
  isSectionFolder,
  isSideFolder,
  isTeamFolder,
  withoutNumbers,
} from "./folder-names.ts";
import type { DownloadFormat } from "./layout.ts";
import { isStudentItem } from "./student-folders.ts";
import type { Item } from "./tree.ts";

/** What is known beforehand of the names that folders may bear. */
export interface KnownNames {
  exercises?: string[];
  /** Whether the roster has someone of this name or id. */
  isPerson?(name: string): boolean;
  isGroup?(name: string): boolean;
}

/** A folder or an archive of the class, with what it holds once wrapping folders are set aside. */
export interface Holder {
  name: string;
  items: Item[];
}

interface Reading extends Holder {
  /** The items that could each be a student's. */
  inner: Item[];
  download?: { format: DownloadFormat; people: number };
}

/** A project's source may lie this far under a student's folder. */
const sourceDepth = 4;

const nameOf = (item: Item): string => withoutArchiveExtension(item.name);

function couldBeStudents(items: Item[], known: KnownNames): Item[] {
  const exercises = new Set(known.exercises?.map(spellingKey));
  const isOwnFolder = (name: string): boolean =>
    exercises.has(spellingKey(name)) ||
    [isProjectFolder, isSideFolder, isPartFolder, isAttemptFolder].some((isNamed) => isNamed(name));
  return withoutClutter(items)
    .filter(isStudentItem)
    .filter((item) => known.isPerson?.(nameOf(item)) || !isOwnFolder(nameOf(item)));
}

async function read(holder: Holder, formats: DownloadFormat[], known: KnownNames): Promise<Reading> {
  const format = formatOf(holder.items, formats);
  const listed = await format?.list(withoutClutter(holder.items, formats));
  const people = new Set(listed?.students.map(({ name }) => name)).size;
  const inner = isProject(holder.items) ? [] : couldBeStudents(holder.items, known);
  return { ...holder, inner, download: format && { format, people } };
}

/** One student's file names may fit a platform's pattern by chance, so a download of one needs more evidence. */
function isDownload({ download, items }: Reading, all: Reading[], around: DownloadFormat | undefined): boolean {
  if (!download) return false;
  const { format, people } = download;
  return (
    people > 1 ||
    format === around ||
    items.some(({ name }) => format.isEntry?.(name)) ||
    all.some((other) => other.download?.format === format && other.download.people > 1)
  );
}

/** Several folders with the same files, under names that are not copies of one name. */
function holdsSeveralWorks({ inner, items }: Reading): boolean {
  const distinct = inner.filter(
    (item) => !inner.some((other) => other !== item && isCopyOf(nameOf(item), nameOf(other))),
  );
  if (distinct.length < 2 || items.filter(isSourceFile).length >= distinct.length) return false;
  return distinct.filter(isArchive).length > 1 || shareFileNames(distinct, sourceDepth);
}

function isSection(reading: Reading, all: Reading[], known: KnownNames): boolean {
  const { name, inner, items } = reading;
  const several = holdsSeveralWorks(reading);
  const people = inner.filter((item) => known.isPerson?.(nameOf(item))).length;
  // A team's members may each keep their share of the work in a folder.
  if (isTeamFolder(name)) return several && people > 1;
  const named = isSectionFolder(name) || known.isGroup?.(name) === true;
  if (people > 1 || (people === 1 && (several || (named && !items.some(isSourceFile))))) return true;
  if (!several || named) return several;
  // Folders that other students have too are a way of laying out the work.
  const elsewhere = new Set(all.filter((other) => other !== reading).flatMap((other) => other.inner.map(nameOf)));
  if (inner.filter((item) => elsewhere.has(nameOf(item))).length * 2 > inner.length) return false;
  const unalike = new Set(inner.map((item) => withoutNumbers(nameOf(item)))).size;
  return unalike > 2 || (all.length > 1 && all.filter(holdsSeveralWorks).length * 2 > all.length);
}

/** `around` is the format of the download that these lie in, if any. */
export async function findSections<Found extends Holder>(
  holders: Found[],
  formats: DownloadFormat[],
  known: KnownNames,
  around: DownloadFormat | undefined,
): Promise<Found[]> {
  const all = await Promise.all(holders.map((holder) => read(holder, formats, known)));
  const unclaimed = all.filter(({ name }) => !known.isPerson?.(name));
  const sure = unclaimed.filter((each) => isDownload(each, all, around) || isSection(each, all, known));
  // Beside `TD1/`, `TD2/` is a section however few handed in.
  const kinds = new Set(sure.map(({ name }) => withoutNumbers(name)));
  const alike = unclaimed.filter(
    ({ name, items, inner }) =>
      sure.length > 0 &&
      (isSectionFolder(name) || (kinds.has(withoutNumbers(name)) && withoutNumbers(name) !== "")) &&
      withoutClutter(items).filter((item) => isSourceFile(item) || isStudentItem(item)).length === inner.length,
  );
  return holders.filter((_, at) => sure.includes(all[at]) || alike.includes(all[at]));
}
