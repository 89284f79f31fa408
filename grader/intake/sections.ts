// Tells the folders and archives that hold several students, such as `TD1/` or a whole download, from those of one.
import { spellingKey } from "../base/file-names.ts";
import { isAttemptFolder } from "./attempt-names.ts";
import { formatOf, isCopyOf, isProject, shareFileNames, withoutClutter } from "./class-shape.ts";
import { isArchive, isSourceFile, withoutArchiveExtension } from "./file-kinds.ts";
import {
  isGroupFolder,
  isPartFolder,
  isProjectFolder,
  isSectionFolder,
  isSideFolder,
  isTeamFolder,
  looksLikePerson,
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
  /** How many rows of the roster are in a group of this name. */
  groupSize?(name: string): number;
  /** The teacher is adding work to a class, so one student's alone is no mistake. */
  adding?: boolean;
}

/** A folder or an archive of the class, with what it holds once wrapping folders are set aside. */
export interface Holder {
  name: string;
  items: Item[];
}

interface Reading extends Holder {
  /** The items that could each be a student's. */
  inner: Item[];
  /** `signed`: its names give a time or an assignment, which no student's would by chance. */
  download?: { format: DownloadFormat; people: number; signed: boolean };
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
  const signed = listed?.students.some(({ assignment, submittedAt }) => assignment || submittedAt) ?? false;
  const inner = isProject(holder.items) ? [] : couldBeStudents(holder.items, known);
  return { ...holder, inner, download: format && { format, people, signed } };
}

/** One student's file names may fit a platform's pattern by chance, so a download of one needs more evidence. */
function isDownload({ name, download, items }: Reading, all: Reading[], around: DownloadFormat | undefined): boolean {
  if (!download) return false;
  const { format, people, signed } = download;
  return (
    people > 1 ||
    signed ||
    /^(submissions|download)/i.test(name) ||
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

/** More than work together on one assignment. */
const largestTeam = 4;

function holdsOwnCode({ items }: Reading): boolean {
  return isProject(items) || withoutClutter(items).some(isSourceFile);
}

/** A group's folder, unless other groups show by handing in their files directly that the groups are teams. */
function mayBeSection(reading: Reading, all: Reading[], known: KnownNames): boolean {
  const isGroup = ({ name }: Reading): boolean => isGroupFolder(name) || Boolean(known.groupSize?.(name));
  return isGroup(reading) && !isTeamFolder(reading.name) && !all.some((each) => isGroup(each) && holdsOwnCode(each));
}

function peopleIn({ name, inner }: Reading, known: KnownNames): { listed: number; likely: number } {
  const names = inner.map(nameOf);
  const likely = names.filter((each) => known.isPerson?.(each) || (looksLikePerson(each) && !looksLikePerson(name)));
  return { listed: names.filter((each) => known.isPerson?.(each)).length, likely: likely.length };
}

function isSection(reading: Reading, all: Reading[], known: KnownNames): boolean {
  const { name, inner, items } = reading;
  if (isTeamFolder(name) || inner.length <= items.filter(isSourceFile).length) return false;
  if (isSectionFolder(name)) return true;
  const several = holdsSeveralWorks(reading);
  const size = known.groupSize?.(name) ?? 0;
  // A team's members may each keep their share of the work in a folder.
  if (size > 0 || isGroupFolder(name)) return size > largestTeam || (several && mayBeSection(reading, all, known));
  const { listed, likely } = peopleIn(reading, known);
  if (listed > 1 || (several && (listed > 0 || likely > 1))) return true;
  if (!several || all.filter(holdsOwnCode).length * 2 >= all.length) return false;
  // Folders that other students have too are a way of laying out the work.
  const elsewhere = new Set(all.filter((other) => other !== reading).flatMap((other) => other.inner.map(nameOf)));
  if (inner.filter((item) => elsewhere.has(nameOf(item))).length * 2 > inner.length) return false;
  const unalike = new Set(inner.map((item) => withoutNumbers(nameOf(item)))).size;
  return unalike > 2 || (all.length > 1 && all.filter(holdsSeveralWorks).length * 2 > all.length);
}

/** Beside `Groupe A/`, `Groupe B/` is a section too, however few handed in. */
function isLike(reading: Reading, sections: Reading[], known: KnownNames): boolean {
  const { name, items, inner } = reading;
  const held = withoutClutter(items).filter((item) => isSourceFile(item) || isStudentItem(item));
  if (sections.length === 0 || held.length > inner.length || isTeamFolder(name)) return false;
  const isOfAKind = (other: Reading): boolean =>
    (isGroupFolder(name) && isGroupFolder(other.name)) ||
    (/\p{L}/u.test(name) && withoutNumbers(other.name) === withoutNumbers(name));
  const holdsPeople = inner.length > 0 && peopleIn(reading, known).likely === inner.length;
  const plain = sections.filter(({ download }) => !download);
  return isSectionFolder(name) || plain.some(isOfAKind) || (plain.length > 0 && holdsPeople);
}

/** `around` is the format of the download that these lie in, if any. A doubtful folder is read as one submission. */
export async function findSections<Found extends Holder>(
  holders: Found[],
  formats: DownloadFormat[],
  known: KnownNames,
  around: DownloadFormat | undefined,
): Promise<{ sections: Found[]; doubtful: Found[] }> {
  const all = await Promise.all(holders.map((holder) => read(holder, formats, known)));
  const unclaimed = all.filter(({ name }) => !known.isPerson?.(name));
  const sure = unclaimed.filter((each) => isDownload(each, all, around) || isSection(each, all, known));
  const sections = unclaimed.filter((each) => sure.includes(each) || isLike(each, sure, known));
  const doubtful = unclaimed.filter(
    (each) =>
      !sections.includes(each) &&
      (isSectionFolder(each.name) || (each.inner.length > 0 && mayBeSection(each, all, known))),
  );
  const holdersOf = (readings: Reading[]): Found[] => readings.map((each) => holders[all.indexOf(each)]);
  return { sections: holdersOf(sections), doubtful: holdersOf(doubtful) };
}
