// Of a student's several attempts, the latest is graded. Every platform that keeps them goes through here.
import { posix } from "node:path";
import { compareText, spellingKey } from "../base/file-names.ts";
import { groupBy } from "../base/group-by.ts";
import { collect, type ItemAtPath } from "./collect.ts";
import { isSourceFile } from "./file-kinds.ts";
import type { StudentFiles } from "./layout.ts";

/** What a student sent at one time, which `submittedAt` gives. Uploads with one `key` are one student's. */
export interface Upload {
  key: string;
  student: StudentFiles;
}

/**
 * One student for each key. Uploads at most `mergeMinutes` apart are one attempt, for the platforms where each
 * file may be sent on its own.
 */
export async function latestAttempts(uploads: Upload[], mergeMinutes = 0): Promise<StudentFiles[]> {
  const students: StudentFiles[] = [];
  for (const [, own] of groupBy(uploads, ({ key }) => key)) {
    const sent = own.map(({ student }) => student);
    const aliases = [...new Set(sent.flatMap((student) => student.aliases ?? []))];
    const isOrdered = sent.length === 1 || sent.every(({ submittedAt }) => submittedAt);
    students.push({ ...(isOrdered ? await latestOf(sent, mergeMinutes) : allOf(sent)), aliases });
  }
  return students;
}

/** For a platform that gives no times, and numbers a file's later uploads: `kmp.ts`, `kmp (2).ts`, `kmp (3).ts`. */
export function latestUploads(sent: ItemAtPath[]): Pick<StudentFiles, "roots" | "attempts"> {
  const byPath = new Map(sent.map((root) => [root.path, root]));
  const replaced = new Set<ItemAtPath>();
  let count = 1;
  for (const first of sent) {
    const copy = (number: number): ItemAtPath | undefined =>
      byPath.get(first.path.replace(/(?:\.[^.]*)?$/, ` (${number})$&`));
    let last = first;
    for (let number = 2, next = copy(number); next; next = copy(++number)) {
      replaced.add(last);
      last = next;
      count = Math.max(count, number);
    }
  }
  const roots = sent.filter((root) => !replaced.has(root));
  return count > 1 ? { roots, attempts: { count, leftBehind: [] } } : { roots };
}

/** `2026-03-02-10-15-07`, as several platforms name an attempt. */
export const stampPattern = String.raw`\d{4}(?:-\d\d){5}`;

/** In ISO 8601 with no offset, since a stamp does not say its zone. Undefined if there is no such time. */
export function timeOfStamp(stamp: string): string | undefined {
  const time = `${stamp.slice(0, 10)}T${stamp.slice(11).replaceAll("-", ":")}`;
  return new Date(`${time}Z`).toJSON()?.startsWith(time) ? time : undefined;
}

function minutesOf({ submittedAt = "" }: StudentFiles): number {
  return Date.parse(submittedAt.replace(/Z?$/, "Z")) / 60_000;
}

async function latestOf(sent: StudentFiles[], mergeMinutes: number): Promise<StudentFiles> {
  const [latest, ...earlier] = sent.toSorted((left, right) => minutesOf(right) - minutesOf(left));
  const attempts = [[latest]];
  for (const upload of earlier) {
    const attempt = attempts[attempts.length - 1];
    if (minutesOf(attempt[attempt.length - 1]) - minutesOf(upload) <= mergeMinutes) attempt.push(upload);
    else attempts.push([upload]);
  }
  const [graded, ...others] = attempts;
  const roots = await merged(graded);
  if (others.length === 0) return { ...latest, roots };
  const leftBehind = await lacking(
    roots,
    others.flat().flatMap((upload) => upload.roots),
  );
  return { ...latest, roots, attempts: { count: attempts.length, leftBehind } };
}

/** Side by side, so that no attempt is graded in silence as if it were the latest. */
function allOf(sent: StudentFiles[]): StudentFiles {
  const roots = sent.flatMap((upload, at) =>
    upload.roots.map(({ item, path }) => ({ item, path: posix.join(`attempt ${at + 1}`, path) })),
  );
  const attempts = { count: sent.length, leftBehind: [], unordered: true };
  return { ...sent[0], submittedAt: undefined, roots, attempts };
}

/** The parts of one attempt, latest first. A file gives way to a later one of its name, even one inside a zip. */
async function merged(parts: StudentFiles[]): Promise<ItemAtPath[]> {
  if (parts.length === 1) return parts[0].roots;
  const roots: ItemAtPath[] = [];
  const [laterPaths, laterKeys] = [new Set<string>(), new Set<string>()];
  for (const part of parts) {
    const kept: { root: ItemAtPath; keys: string[] }[] = [];
    for (const root of part.roots.filter(({ path }) => !laterPaths.has(path))) {
      const keys = (await codeNames([root])).map(fileKey);
      if (keys.length === 0 || keys.some((key) => !laterKeys.has(key))) kept.push({ root, keys });
    }
    for (const { root, keys } of kept) {
      roots.push(root);
      laterPaths.add(root.path);
      for (const key of keys) laterKeys.add(key);
    }
  }
  return roots;
}

/** The names of the code files in `earlier` that `later` has under no spelling. */
async function lacking(later: ItemAtPath[], earlier: ItemAtPath[]): Promise<string[]> {
  const present = new Set((await codeNames(later)).map(fileKey));
  const absent = (await codeNames(earlier)).filter((name) => !present.has(fileKey(name)));
  return [...new Set(absent)].sort(compareText);
}

/** The same for `kmp.ts`, `KMP.js` and a browser's `kmp (1).ts`. */
function fileKey(name: string): string {
  return spellingKey(name.replace(/(?: ?\(\d+\))?\.\w+(?:\.txt)?$/i, ""));
}

async function codeNames(roots: ItemAtPath[]): Promise<string[]> {
  // A student may have hundreds of attempts: only what hides its files, such as a zip, is read.
  const named = roots.filter(({ item }) => isSourceFile(item));
  const { files } = await collect(roots.filter(({ item }) => !isSourceFile(item)));
  return [...named, ...files].map(({ path }) => posix.basename(path));
}
