import { posix } from "node:path";
import { originalsOf, spellingKey } from "../base/file-names.ts";
import type { Localized } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import {
  answerExtensions,
  answerFileName,
  runtimeOf,
  splitSourceName,
  withoutAnswerExtension,
} from "../sandbox/runtimes/index.ts";
import { aboutFile, localized } from "./messages.ts";
import { type Contender, type FileMatch, rankFiles } from "./rank-files.ts";
import type { ExerciseNames, Submission } from "./submission.ts";

interface ExerciseMatch extends Contender {
  id: string;
}

/** How well a file's name says which exercise it answers, best first. */
const closeness = { exact: 0, respelt: 1, functionName: 2, copy: 3, none: 4 };

/** For each exercise of the course, the files that may answer it, best first. */
export function matchFiles(files: SourceFile[], course: ExerciseNames[]): Map<string, FileMatch[]> {
  const matches = files
    .filter((file) => !file.supporting)
    .flatMap((file) => matchByName(file, course) ?? matchByFunction(file, course));
  const contenders = new Map<string, Contender[]>(course.map(({ id }) => [id, []]));
  for (const { id, ...contender } of matches) contenders.get(id)?.push(contender);
  return new Map([...contenders].map(([id, found]) => [id, rankFiles(found, id)]));
}

function matchByName(file: SourceFile, course: ExerciseNames[]): ExerciseMatch | undefined {
  const name = posix.basename(file.path);
  const exact = course.find(({ id }) => answerExtensions.some((extension) => name === id + extension));
  if (exact) return { id: exact.id, file, by: "name", merits: { name: closeness.exact, functions: 0, copy: 0 } };

  for (const { key, copy } of originalsOf(splitSourceName(name)?.stem ?? name)) {
    const respelt = course.find(({ id }) => spellingKey(id) === key);
    const owners = respelt ? [respelt] : course.filter(({ functions }) => functions.map(spellingKey).includes(key));
    if (owners.length !== 1) continue;
    const { id } = owners[0];
    const note = localized((m) => m.takenByName(file.path, answerFileName(id)));
    const spelling = respelt ? closeness.respelt : closeness.functionName;
    return {
      id,
      file,
      by: "name",
      note,
      merits: { name: copy > 0 ? closeness.copy : spelling, functions: 0, copy: -copy },
    };
  }
  return undefined;
}

function matchByFunction(file: SourceFile, course: ExerciseNames[]): ExerciseMatch[] {
  const declared = new Set(runtimeOf(file.path).files.declaredNames(file.text).map(spellingKey));
  if (declared.size === 0) return [];
  return course.flatMap(({ id, functions }) => {
    const found = functions.filter((name) => declared.has(spellingKey(name)));
    if (found.length === 0) return [];
    const note = localized((m) => m.takenByFunction(file.path, found[0], answerFileName(id)));
    const copy = originalsOf(splitSourceName(file.path)?.stem ?? "").at(-1)?.copy ?? 0;
    const merits = { name: closeness.none, functions: functions.length - found.length, copy: -copy };
    return { id, file, by: "function" as const, note, merits };
  });
}

/** The submission's problems, and one for each `name.pdf` or `name.py` sent, among other code, in place of an answer. */
export function problemsWith({ files, problems, otherFiles = [] }: Submission, course: ExerciseNames[]): Localized[] {
  // With no code at all, the problems already list every file.
  if (files.length === 0) return problems;
  const misplaced = otherFiles.flatMap((path) => {
    const stem = /^(.+)\.(?:pdf|docx?|odt|rtf|pages|png|jpe?g|py|ipynb|ml|c|cpp|java)$/i.exec(posix.basename(path));
    const keys = stem ? originalsOf(withoutAnswerExtension(stem[1])).map(({ key }) => key) : [];
    const exercise = course.find(({ id }) => keys.includes(spellingKey(id)));
    return exercise ? { path, id: exercise.id } : [];
  });
  if (misplaced.length === 0) return problems;
  const candidates = matchFiles(files, course);
  const unanswered = misplaced.filter(({ id }) => candidates.get(id)?.length === 0);
  const cause = localized((m) => m.notCode);
  return [...problems, ...unanswered.map(({ path }) => aboutFile(path, cause))];
}
