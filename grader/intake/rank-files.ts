// The order of the files that may answer one exercise.
import { posix } from "node:path";
import { bestFirst } from "../base/file-names.ts";
import { type Candidate, criteria, type Rank } from "../judge/student-work.ts";
import { splitSourceName } from "../sandbox/runtimes/index.ts";
import { attemptNumber, dateIn } from "./attempt-names.ts";
import { isSideFolder, withoutNumbers, wordsOf } from "./folder-names.ts";

export type FileMatch = Omit<Candidate, "imports">;

/** A file, and what its own name and text say for it. */
export interface Contender extends Omit<FileMatch, "rank"> {
  merits: Pick<Rank, "name" | "functions" | "copy">;
}

let collator: Intl.Collator | undefined;

/** A collator is slow to make, and an exercise with a single file never needs one. */
function numerically(left: string, right: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(left, right);
}

function foldersOf(path: string): string[] {
  return posix.dirname(path).split("/");
}

function isPutBy(path: string): boolean {
  return foldersOf(path).some(isSideFolder);
}

/** By date only where every file has one: beside dated folders, a file at the top may be the current one. */
function recency(paths: string[], id: string): (path: string) => number {
  // Of a file's own name, only what follows the exercise's can speak of an attempt.
  const namesIn = (path: string): string[] => {
    const [stem, start] = [wordsOf(splitSourceName(path)?.stem ?? ""), `${wordsOf(id)} `];
    return [...foldersOf(path), stem.startsWith(start) ? stem.slice(start.length) : ""];
  };
  const dateOf = (path: string): number | undefined => namesIn(path).map(dateIn).findLast(Boolean);
  const dated = paths.every((path) => isPutBy(path) || dateOf(path));
  return (path) => (isPutBy(path) ? 1 : dated ? (dateOf(path) ?? 1) : Math.max(...namesIn(path).map(attemptNumber)));
}

/** For each path, how many that differ from it only by their numbers have higher ones. */
function countHigher(paths: string[]): Map<string, number> {
  const digits = (path: string): string => path.replace(/\D+/g, " ");
  const seen = new Map<string, string[]>();
  const counts = new Map<string, number>();
  for (const path of paths.toSorted((left, right) => numerically(digits(right), digits(left)))) {
    const higher = seen.get(withoutNumbers(path)) ?? [];
    if (higher.at(-1) !== digits(path)) higher.push(digits(path));
    seen.set(withoutNumbers(path), higher);
    counts.set(path, higher.length - 1);
  }
  return counts;
}

export function rankFiles(contenders: Contender[], id: string): FileMatch[] {
  const paths = contenders.map(({ file }) => file.path);
  const [recencyOf, higher] = [recency(paths, id), countHigher(paths)];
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
