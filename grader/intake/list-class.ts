// Lists the students of a class, through its sections and the downloads that lie side by side in it.
import { formatOf, isProject, withoutClutter } from "./class-shape.ts";
import { withoutArchiveExtension } from "./file-kinds.ts";
import { isGroupFolder, isSectionFolder, looksLikePerson } from "./folder-names.ts";
import type { DownloadFormat, StudentFiles } from "./layout.ts";
import { limits } from "./limits.ts";
import { findSections, type Holder, type KnownNames } from "./sections.ts";
import { isStudentItem, listFolders } from "./student-folders.ts";
import type { Layout, Unplaced } from "./submission.ts";
import { childrenOf, type Item } from "./tree.ts";
import { listUnplaced } from "./unplaced.ts";
import { type Opening, openIf, type Top, unwrap } from "./unwrap.ts";

export interface PlacedStudent extends StudentFiles {
  /** The folder or the download of the class in which they were found, where it has several. */
  section?: string;
}

export interface Listed {
  layout: Layout;
  students: PlacedStudent[];
  unplaced: Unplaced[];
}

type Opened = Holder & Top & { item: Item };

/** Among more archives than a class has sections, only those named like one are opened to see. */
const mostSections = 40;

async function openHolder(item: Item, amongFew: boolean, opening: Opening): Promise<Opened> {
  const name = withoutArchiveExtension(item.name);
  const isNamed = isSectionFolder(name) || isGroupFolder(name);
  const opensArchives = amongFew || isNamed;
  // An archive that stays open may be held in memory.
  const mayHoldSeveral = (items: Item[]): boolean => {
    const holders = withoutClutter(items).filter(isStudentItem);
    const below = holders.length === 1 && holders[0].kind === "folder";
    if (isNamed || formatOf(items, opening.formats)) return true;
    return !isProject(items) && (below ? mayHoldSeveral(childrenOf(holders[0])) : holders.length > 1);
  };
  const folder = item.kind === "file" && opensArchives ? await openIf(item, opening, mayHoldSeveral) : item;
  const closed: Top = { items: [], prefix: "", unplaced: [] };
  const inside = folder ? childrenOf(folder) : [];
  // The only student of a section is no wrapping folder.
  if (isNamed && inside.some((each) => looksLikePerson(each.name))) return { ...closed, items: inside, name, item };
  // A folder that cannot be listed is reported when its student is read.
  const top = folder?.kind === "folder" ? await unwrap(folder, opening, opensArchives).catch(() => closed) : closed;
  return { ...top, name, item };
}

async function sectionsAmong(
  items: Item[],
  around: DownloadFormat | undefined,
  opening: Opening,
  known: KnownNames,
): Promise<{ sections: Opened[]; doubtful: Opened[] }> {
  const holders = items.filter(isStudentItem);
  const opened: Opened[] = [];
  for (const item of holders) opened.push(await openHolder(item, holders.length <= mostSections, opening));
  return findSections(opened, opening.formats, known, around);
}

export async function listClass(top: Top, opening: Opening, known: KnownNames, depth = 0): Promise<Listed> {
  const visible = withoutClutter(top.items, opening.formats);
  const format = formatOf(visible, opening.formats);
  const download = await format?.list(visible);
  // A teacher may add a folder to a download, for work that came another way.
  const others = download?.rest ?? visible;
  const { sections, doubtful } = await sectionsAmong(depth < limits.archiveDepth ? others : [], format, opening, known);
  const [opened, inDoubt] = [sections, doubtful].map((holders) => new Set(holders.map(({ item }) => item)));
  const plain = listFolders(others.filter((item) => !opened.has(item)));
  for (const student of plain.students) {
    if (inDoubt.has(student.roots[0].item)) student.mayBeSection = true;
  }
  const own: Listed = {
    layout: format ?? plain.layout,
    students: [
      ...(download?.students.map((each) => ({ ...each, platform: format?.platform })) ?? []),
      ...plain.students,
    ],
    unplaced: [...top.unplaced, ...(download?.unplaced ?? []), ...listUnplaced(plain.rest, top.prefix)],
  };
  const parts = [own];
  for (const { name, item, items, prefix, unplaced } of sections) {
    const path = `${top.prefix}${item.name}/`;
    const beside = unplaced.map((each) => ({ ...each, path: path + each.path }));
    const part = await listClass({ items, prefix: path + prefix, unplaced: beside }, opening, known, depth + 1);
    const students = part.students.map((each) => ({ ...each, section: [name, each.section ?? []].flat().join("/") }));
    parts.push({ ...part, students });
  }
  const [largest] = parts.toSorted((left, right) => right.students.length - left.students.length);
  return {
    layout: format ?? largest.layout,
    students: parts.flatMap(({ students }) => students),
    unplaced: parts.flatMap(({ unplaced }) => unplaced),
  };
}
