// The order of the files that may answer one exercise.
import { posix } from "node:path";
import { bestFirst } from "../base/file-names.ts";
import { groupBy } from "../base/group-by.ts";
import type { Localized } from "../base/language.ts";
import { type Candidate, criteria, type Rank } from "../judge/student-work.ts";
import { splitSourceName } from "../sandbox/runtimes/index.ts";
import { attemptNumber, dateIn } from "./attempt-names.ts";
import { isSideFolder, withoutNumbers, wordsOf } from "./folder-names.ts";
import { limits } from "./limits.ts";
import { remembered } from "./remembered.ts";

export type FileMatch = Omit<Candidate, "imports">;

/** A file, and what its own name and text say for it. */
export interface Contender extends Pick<FileMatch, "file" | "by"> {
  /** Only worded for a file that is kept. */
  note?(): Localized;
  merits: Pick<Rank, "name" | "functions" | "copy">;
}

let collator: Intl.Collator | undefined;

/** A collator is slow to make, and an exercise with a single file never needs one. */
function numerically(left: string, right: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(left, right);
}

/** What a name says of the attempt that it holds. */
interface Signs {
  date: number | undefined;
  attempt: number;
}

/** What a path says, whichever exercise it may answer. */
interface PathFacts extends Signs {
  path: string;
  putBy: boolean;
  stemWords: string;
  digits: string;
  family: string;
  rank: Pick<Rank, "folder" | "extension" | "source" | "depth">;
}

type NameReader = (name: string) => Signs & { putBy: boolean };

function factsOf(path: string, readName: NameReader): PathFacts {
  const folders = posix.dirname(path).split("/").map(readName);
  const name = splitSourceName(path);
  const putBy = folders.some((folder) => folder.putBy);
  return {
    path,
    putBy,
    date: folders.findLast(({ date }) => date)?.date,
    attempt: Math.max(...folders.map(({ attempt }) => attempt)),
    stemWords: wordsOf(name?.stem ?? ""),
    digits: path.replace(/\D+/g, " "),
    family: withoutNumbers(path),
    rank: {
      folder: Number(putBy),
      extension: Number(name?.plainText ?? false),
      source: Number(name?.maybeCompiled ?? false),
      depth: path.split("/").length,
    },
  };
}

/** By date only where every file has one: beside dated folders, a file at the top may be the current one. */
function recencies(files: PathFacts[], id: string, readName: NameReader): number[] {
  const start = `${wordsOf(id)} `;
  const signs = files.map(({ stemWords, putBy, date, attempt }) => {
    // Of a file's own name, only what follows the exercise's can speak of an attempt.
    const own = readName(stemWords.startsWith(start) ? stemWords.slice(start.length) : "");
    return { putBy, date: own.date || date, attempt: Math.max(own.attempt, attempt) };
  });
  const dated = signs.every(({ putBy, date }) => putBy || date);
  return signs.map(({ putBy, date, attempt }) => (putBy ? 1 : dated ? (date ?? 1) : attempt));
}

/** For each file, how many whose paths differ from its own only by their numbers have higher ones. */
function countHigher(files: PathFacts[]): Map<PathFacts, number> {
  const counts = new Map<PathFacts, number>();
  for (const [, family] of groupBy(files, ({ family }) => family)) {
    let higher = 0;
    for (const [at, file] of family.sort((left, right) => numerically(right.digits, left.digits)).entries()) {
      if (at > 0 && family[at - 1].digits !== file.digits) higher++;
      counts.set(file, higher);
    }
  }
  return counts;
}

/** The best file that is named after the exercise always has a place, since what the others declare is a guess. */
function shortlist<Ranked extends { contender: Contender }>(ranked: Ranked[]): Ranked[] {
  const kept = ranked.slice(0, limits.candidates);
  const named = ranked.find(({ contender }) => contender.by === "name");
  return named && !kept.includes(named) ? kept.with(-1, named) : kept;
}

/** For one submission. A file may contend for every exercise, so each path and each name is read once. */
export function fileRanker(): (contenders: Contender[], id: string) => FileMatch[] {
  const readName: NameReader = remembered((name: string) => ({
    date: dateIn(name),
    attempt: attemptNumber(name),
    putBy: isSideFolder(name),
  }));
  const readPath = remembered((path: string) => factsOf(path, readName));
  return (contenders, id) => {
    const files = contenders.map(({ file }) => readPath(file.path));
    const [recency, higher] = [recencies(files, id, readName), countHigher(files)];
    const ranked = contenders.map((contender, at) => {
      const { merits, by } = contender;
      const { folder, extension, source, depth } = files[at].rank;
      const { name, functions, copy } = merits;
      const [attempt, named, number] = [-recency[at], Number(by === "function"), higher.get(files[at]) ?? 0];
      const figures: Rank = { attempt, named, folder, name, functions, extension, source, depth, copy, number };
      return { contender, figures, path: files[at].path, rank: criteria.map((criterion) => figures[criterion]) };
    });
    return shortlist(bestFirst(ranked)).map(({ contender: { file, by, note }, figures }) => ({
      file,
      by,
      note: note?.(),
      rank: figures,
    }));
  };
}
