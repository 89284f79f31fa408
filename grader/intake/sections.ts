// Tells the folders and archives that hold several students, such as `TD1/` or a whole download, from those of one.
import { originalsOf, spellingKey } from "../base/file-names.ts";
import { groupBy } from "../base/group-by.ts";
import { isAttemptFolder } from "./attempt-names.ts";
import { formatOf, isProject, shareFileNames, withoutClutter } from "./class-shape.ts";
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
import { remembered } from "./remembered.ts";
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

/** What the class as a whole shows, worked out once for all its folders. */
interface Overview {
  size: number;
  /** The formats of the downloads that hold several people. */
  sharedFormats: Set<DownloadFormat | undefined>;
  withOwnCode: number;
  /** A group hands in its files directly, which shows that the groups are teams. */
  groupsAreTeams: boolean;
  /** By name, how many of the class's folders hold an item of that name. */
  innerNames: Map<string, number>;
  /** On demand, since it looks deep into every folder. */
  withSeveralWorks(): number;
}

/** A project's source may lie this far under a student's folder. */
const sourceDepth = 4;

const nameOf = (item: Item): string => withoutArchiveExtension(item.name);

const exerciseKeys = remembered((known: KnownNames) => new Set(known.exercises?.map(spellingKey)), new WeakMap());

function couldBeStudents(items: Item[], known: KnownNames): Item[] {
  const exercises = exerciseKeys(known);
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
function isDownload({ name, download, items }: Reading, all: Overview, around: DownloadFormat | undefined): boolean {
  if (!download) return false;
  const { format, people, signed } = download;
  return (
    people > 1 ||
    signed ||
    /^(submissions|download)/i.test(name) ||
    format === around ||
    items.some(({ name }) => format.isEntry?.(name)) ||
    all.sharedFormats.has(format)
  );
}

/** Several folders with the same files, under names that are not copies of one name. */
const holdsSeveralWorks = remembered(({ inner, items }: Reading): boolean => {
  const byKey = new Map(groupBy(inner, (item) => spellingKey(nameOf(item))));
  const distinct = inner.filter(
    (item) => !originalsOf(nameOf(item)).some(({ key }) => byKey.get(key)?.some((other) => other !== item)),
  );
  if (distinct.length < 2 || items.filter(isSourceFile).length >= distinct.length) return false;
  return distinct.filter(isArchive).length > 1 || shareFileNames(distinct, sourceDepth);
}, new WeakMap());

/** More than work together on one assignment. */
const largestTeam = 4;

function holdsOwnCode({ items }: Reading): boolean {
  return isProject(items) || withoutClutter(items).some(isSourceFile);
}

function isGroup({ name }: Reading, known: KnownNames): boolean {
  return isGroupFolder(name) || Boolean(known.groupSize?.(name));
}

function overviewOf(all: Reading[], known: KnownNames): Overview {
  const withOwnCode = all.filter(holdsOwnCode);
  const names = all.flatMap(({ inner }) => [...new Set(inner.map(nameOf))]);
  let several: number | undefined;
  return {
    size: all.length,
    sharedFormats: new Set(all.map(({ download }) => (download && download.people > 1 ? download.format : undefined))),
    withOwnCode: withOwnCode.length,
    groupsAreTeams: withOwnCode.some((each) => isGroup(each, known)),
    innerNames: new Map(groupBy(names, (name) => name).map(([name, { length }]) => [name, length])),
    withSeveralWorks: () => (several ??= all.filter(holdsSeveralWorks).length),
  };
}

function mayBeSection(reading: Reading, all: Overview, known: KnownNames): boolean {
  return isGroup(reading, known) && !isTeamFolder(reading.name) && !all.groupsAreTeams;
}

function peopleIn({ name, inner }: Reading, known: KnownNames): { listed: number; likely: number } {
  const names = inner.map(nameOf);
  const likely = names.filter((each) => known.isPerson?.(each) || (looksLikePerson(each) && !looksLikePerson(name)));
  return { listed: names.filter((each) => known.isPerson?.(each)).length, likely: likely.length };
}

function isSection(reading: Reading, all: Overview, known: KnownNames): boolean {
  const { name, inner, items } = reading;
  if (isTeamFolder(name) || inner.length <= items.filter(isSourceFile).length) return false;
  if (isSectionFolder(name)) return true;
  const several = holdsSeveralWorks(reading);
  const size = known.groupSize?.(name) ?? 0;
  // A team's members may each keep their share of the work in a folder.
  if (size > 0 || isGroupFolder(name)) return size > largestTeam || (several && mayBeSection(reading, all, known));
  const { listed, likely } = peopleIn(reading, known);
  if (listed > 1 || (several && (listed > 0 || likely > 1))) return true;
  if (!several || all.withOwnCode * 2 >= all.size) return false;
  // Folders that other students have too are a way of laying out the work.
  if (inner.filter((item) => (all.innerNames.get(nameOf(item)) ?? 0) > 1).length * 2 > inner.length) return false;
  const unalike = new Set(inner.map((item) => withoutNumbers(nameOf(item)))).size;
  return unalike > 2 || (all.size > 1 && all.withSeveralWorks() * 2 > all.size);
}

/** Beside `Groupe A/`, `Groupe B/` is a section too, however few handed in. */
function likenessTo(sections: Reading[], known: KnownNames): (reading: Reading) => boolean {
  const plain = sections.filter(({ download }) => !download);
  const hasGroups = plain.some(({ name }) => isGroupFolder(name));
  const kinds = new Set(plain.map(({ name }) => withoutNumbers(name)));
  return (reading) => {
    const { name, items, inner } = reading;
    if (sections.length === 0 || isTeamFolder(name)) return false;
    if (withoutClutter(items).filter((item) => isSourceFile(item) || isStudentItem(item)).length > inner.length)
      return false;
    const isOfAKind = (hasGroups && isGroupFolder(name)) || (/\p{L}/u.test(name) && kinds.has(withoutNumbers(name)));
    const holdsPeople = inner.length > 0 && peopleIn(reading, known).likely === inner.length;
    return isSectionFolder(name) || isOfAKind || (plain.length > 0 && holdsPeople);
  };
}

/** `around` is the format of the download that these lie in, if any. A doubtful folder is read as one submission. */
export async function findSections<Found extends Holder>(
  holders: Found[],
  formats: DownloadFormat[],
  known: KnownNames,
  around: DownloadFormat | undefined,
): Promise<{ sections: Found[]; doubtful: Found[] }> {
  const readings: Reading[] = [];
  for (const holder of holders) readings.push(await read(holder, formats, known));
  const all = overviewOf(readings, known);
  const unclaimed = readings.filter(({ name }) => !known.isPerson?.(name));
  const sure = new Set(unclaimed.filter((each) => isDownload(each, all, around) || isSection(each, all, known)));
  const isLike = likenessTo([...sure], known);
  const sections = new Set(unclaimed.filter((each) => sure.has(each) || isLike(each)));
  const mayBeOne = (each: Reading): boolean =>
    isSectionFolder(each.name) || (each.inner.length > 0 && mayBeSection(each, all, known));
  const doubtful = new Set(unclaimed.filter((each) => !sections.has(each) && mayBeOne(each)));
  const holdersOf = (chosen: Set<Reading>): Found[] => holders.filter((_, at) => chosen.has(readings[at]));
  return { sections: holdersOf(sections), doubtful: holdersOf(doubtful) };
}
