// The order of the files that may answer one exercise.
import { posix } from "node:path";
import { bestFirst } from "../base/file-names.ts";
import { type Candidate, criteria, type Rank } from "../judge/student-work.ts";
import { splitSourceName } from "../sandbox/runtimes/index.ts";
import { attemptNumber, dateIn, isSideFolder, withoutNumbers } from "./folder-names.ts";

export type FileMatch = Omit<Candidate, "imports">;

/** A file, and what its own name and text say for it. */
export interface Contender extends Omit<FileMatch, "rank"> {
  merits: Pick<Rank, "name" | "functions" | "copy">;
}

const numerically = new Intl.Collator("en", { numeric: true });

function foldersOf(path: string): string[] {
  return posix.dirname(path).split("/");
}

function isPutBy(path: string): boolean {
  return foldersOf(path).some(isSideFolder);
}

/** By date only where every file has one: beside dated folders, a file at the top may be the current one. */
function recency(paths: string[]): (path: string) => number {
  const dateOf = (path: string): number | undefined => foldersOf(path).map(dateIn).findLast(Boolean);
  const dated = paths.every((path) => isPutBy(path) || dateOf(path));
  return (path) => (isPutBy(path) ? 1 : dated ? (dateOf(path) ?? 1) : Math.max(...foldersOf(path).map(attemptNumber)));
}

/** For each path, how many that differ from it only by their numbers have higher ones. */
function countHigher(paths: string[]): Map<string, number> {
  const digits = (path: string): string => path.replace(/\D+/g, " ");
  const seen = new Map<string, string[]>();
  const counts = new Map<string, number>();
  for (const path of paths.toSorted((left, right) => numerically.compare(digits(right), digits(left)))) {
    const higher = seen.get(withoutNumbers(path)) ?? [];
    if (higher.at(-1) !== digits(path)) higher.push(digits(path));
    seen.set(withoutNumbers(path), higher);
    counts.set(path, higher.length - 1);
  }
  return counts;
}

export function rankFiles(contenders: Contender[]): FileMatch[] {
  const paths = contenders.map(({ file }) => file.path);
  const [recencyOf, higher] = [recency(paths), countHigher(paths)];
  const ranked = contenders.map(({ merits, ...match }) => {
    const { path } = match.file;
    const name = splitSourceName(path);
    const rank: Rank = {
      ...merits,
      attempt: -recencyOf(path),
      named: Number(match.by === "function"),
      folder: Number(isPutBy(path)),
      extension: Number(name?.plainText ?? false),
      source: Number(name?.maybeCompiled ?? false),
      depth: path.split("/").length,
      number: higher.get(path) ?? 0,
    };
    return { match: { ...match, rank }, path, rank: criteria.map((criterion) => rank[criterion]) };
  });
  return bestFirst(ranked).map(({ match }) => match);
}
