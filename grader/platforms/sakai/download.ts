// "Download All": `<title>/<Last>, <First>(<login>)/Submission attachment(s)/files`, or flat, with `_` for `/`.
import { groupBy } from "../../base/group-by.ts";
import type { ItemAtPath } from "../../intake/collect.ts";
import { contentsOf, findTitled } from "../../intake/download-folders.ts";
import { type ClassListing, renamed, type StudentFiles } from "../../intake/layout.ts";
import { limits } from "../../intake/limits.ts";
import { onlineText } from "../../intake/online-text.ts";
import { readSourceText } from "../../intake/source-text.ts";
import type { Item } from "../../intake/tree.ts";
import { fold } from "../../marks/text.ts";
import { instantOf, internalId } from "./values.ts";

const folderName = /^(.+)\(([^()]+)\)$/s;
const flatName = /^(.+?,[^()]*\([^()]+\))_(.+)$/s;
const typedText = /_submissionText\.html$/;
/** What Sakai itself puts among a student's files. */
const paperwork = /^(?:timestamp\.txt|comments\.txt|feedbackText\.html|rubrics?\.pdf)$/i;
const submissionFolder = /^Submission attachment\(s\)/i;
/** The teacher's files must never be graded, in whatever language their folder is named. */
const feedbackFolder = /feedback|comentari|commentaire|retroaction|ruckmeldung|フィート|反馈/;

/** A student's folder by its name, and what it holds. */
interface Sent {
  folder: string;
  contents: Item[];
  sources: Item[];
}

function isSakaiPart({ name }: Item): boolean {
  return name === "timestamp.txt" || typedText.test(name) || submissionFolder.test(name) || isFeedback(name);
}

function isFeedback(name: string): boolean {
  return /^Feedback Attachment\(s\)/i.test(name);
}

/** Puts the files of a flat download back in their folders. */
function unflatten(item: Item, rest: string): Item {
  if (paperwork.test(rest) || typedText.test(rest)) return { ...item, name: rest };
  // No `_` follows the name of the teacher's folder.
  const [, label = rest, file = rest] = /^([^_]+)_(.+)$/s.exec(rest) ?? [];
  return { kind: "folder", name: label, children: () => [{ ...item, name: file }] };
}

/** Not `Dan Quatre (late)`, which a teacher added. */
function isStudentFolder(name: string, contents: Item[]): boolean {
  if (/,.*\S\([^()]+\)$/s.test(name)) return true;
  const isNamed = folderName.test(name) || internalId(name) !== undefined;
  return isNamed && contents.some((part) => isSakaiPart(part) || paperwork.test(part.name));
}

function sentIn(items: Item[]): Sent[] {
  const parts = items.flatMap((item) => {
    const name = item.name.normalize("NFC");
    const contents = contentsOf(item);
    if (item.kind === "folder" && isStudentFolder(name, contents)) return [{ item, folder: name, contents }];
    const [, folder, rest] = flatName.exec(name) ?? [];
    return rest ? [{ item, folder, contents: [unflatten(item, rest)] }] : [];
  });
  return groupBy(parts, ({ folder }) => folder).map(([folder, own]) => ({
    folder,
    contents: own.flatMap(({ contents }) => contents),
    sources: own.map(({ item }) => item),
  }));
}

function isDownload(items: Item[]): boolean {
  return sentIn(items).some(({ contents }) => contents.some(isSakaiPart));
}

export function isSakaiDownload(items: Item[]): boolean {
  return findTitled(items, isDownload) !== undefined;
}

function rootsOf(contents: Item[]): ItemAtPath[] {
  const own = contents.filter(({ kind, name }) =>
    kind === "folder" ? !feedbackFolder.test(fold(name)) : !paperwork.test(name),
  );
  const folders = new Set(own.filter((item) => contentsOf(item).length > 0).map(({ name }) => name));
  return own.flatMap((item): ItemAtPath[] => {
    // A second folder may be the teacher's: both then keep their names, and two answers are reported.
    if (item.kind === "folder")
      return folders.has(item.name) ? [{ item, path: folders.size > 1 ? item.name : "" }] : [];
    if (item.kind === "file" && typedText.test(item.name)) return item.size() > 0 ? [onlineText(item)] : [];
    return [renamed(item, item.name)];
  });
}

async function textOf(item: Item | undefined): Promise<string> {
  return item?.kind === "file" ? readSourceText(item, limits.documentBytes).catch(() => "") : "";
}

async function studentOf({ folder, contents }: Sent): Promise<StudentFiles> {
  const [, written = folder, id = folder] = internalId(folder) ? [] : (folderName.exec(folder) ?? []);
  const platformId = internalId(id);
  return {
    id: folder,
    name: written.split(",").reverse().join(" ").replace(/\s+/g, " ").trim(),
    platformId,
    login: platformId ? undefined : id,
    submittedAt: instantOf(await textOf(contents.find(({ name }) => name === "timestamp.txt"))),
    roots: rootsOf(contents),
  };
}

export async function listSakai(top: Item[]): Promise<ClassListing> {
  const { items, title } = findTitled(top, isDownload) ?? { items: top };
  const grades = items.filter(({ name }) => /^grades\.(?:csv|xls)$/.test(name));
  const heading = await textOf(grades.find(({ name }) => name.endsWith(".csv")));
  const assignment = /^"?(.+?)"?[,;]"?\w+"?[,;]*\n/.exec(heading.slice(0, 500))?.[1].replaceAll('""', '"') ?? title;
  const sent = sentIn(items);
  const students: StudentFiles[] = [];
  for (const each of sent) students.push({ ...(await studentOf(each)), assignment });
  // The teacher may ask for those who have not submitted too. Their folders have no timestamp.
  const isTimed = students.some(({ submittedAt }) => submittedAt);
  const own = new Set([...grades, ...sent.flatMap(({ sources }) => sources)]);
  return {
    students: students
      .filter(({ submittedAt, roots }) => submittedAt || roots.length > 0)
      .map((student) => (isTimed && !student.submittedAt ? { ...student, draft: true } : student)),
    rest: items.filter((item) => !own.has(item)),
  };
}
