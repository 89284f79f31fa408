// `<student>/<time>/files`, beside `<time>.ceg/`, which holds VPL's own evaluation.
import { latestAttempts, stampPattern, timeOfStamp, type Upload } from "../../intake/attempts.ts";
import { contentsOf, foldersAmong } from "../../intake/download-folders.ts";
import { isSourceFile } from "../../intake/file-kinds.ts";
import { type ClassListing, renamed, type StudentFiles } from "../../intake/layout.ts";
import type { Item } from "../../intake/tree.ts";

const attemptName = new RegExp(`^${stampPattern}$`);
const evaluationName = new RegExp(String.raw`^${stampPattern}\.ceg$`);

const folderNames = [
  /^(?<name>.+) Group (?<platformId>\d+)$/s,
  /^(?<name>.+) - (?<login>\S+)$/s,
  /^(?<name>.+) (?<platformId>\d+) (?<login>\S+)$/s,
  /^(?<name>.+) (?<platformId>\d+)$/s,
];

function identify(folder: Item): Omit<StudentFiles, "roots"> {
  const id = folder.name.normalize("NFC").trim();
  const parts = folderNames.map((pattern) => pattern.exec(id)?.groups).find(Boolean);
  return { id, name: parts?.name ?? id, platformId: parts?.platformId, login: parts?.login };
}

function holdsOnlyAttempts(folder: Item): boolean {
  const contents = contentsOf(folder);
  const isDated = ({ kind, name }: Item): boolean =>
    kind === "folder" && (attemptName.test(name) || evaluationName.test(name));
  return contents.some(({ name }) => attemptName.test(name)) && contents.every(isDated);
}

/** A student can date their own folders too. Then the others do not, or nothing else is as VPL writes it. */
export function isVplDownload(items: Item[]): boolean {
  const folders = foldersAmong(items);
  const dated = folders.filter(holdsOnlyAttempts);
  const isEvaluated = (folder: Item): boolean => contentsOf(folder).some(({ name }) => evaluationName.test(name));
  if (dated.some(isEvaluated) || (dated.length > 0 && items.some(isReport))) return true;
  if (dated.length * 2 <= folders.length) return false;
  return dated.length > 1 || (identify(dated[0]).login !== undefined && !items.some(isSourceFile));
}

function isReport({ name }: Item): boolean {
  return name === "Report.txt";
}

function uploadsOf(folder: Item): Upload[] {
  return contentsOf(folder)
    .filter(({ name }) => attemptName.test(name))
    .map((attempt) => {
      const roots = contentsOf(attempt).map((item) => renamed(item, item.name));
      return { key: folder.name, student: { ...identify(folder), submittedAt: timeOfStamp(attempt.name), roots } };
    });
}

export async function listVpl(items: Item[]): Promise<ClassListing> {
  const own = new Set(items.filter(holdsOnlyAttempts));
  return {
    students: await latestAttempts([...own].flatMap(uploadsOf)),
    rest: items.filter((item) => !own.has(item) && !isReport(item)),
  };
}
