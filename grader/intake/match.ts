import { posix } from "node:path";
import { originalsOf, spellingKey } from "../base/file-names.ts";
import { groupBy } from "../base/group-by.ts";
import type { Localized } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import {
  answerExtensions,
  answerFileName,
  runtimeOf,
  splitSourceName,
  withoutAnswerExtension,
} from "../sandbox/runtimes/index.ts";
import { isPlainText } from "./file-kinds.ts";
import { inKibibytes, limits } from "./limits.ts";
import { localized } from "./messages.ts";
import { problemsOf } from "./problems.ts";
import { type Contender, type FileMatch, fileRanker } from "./rank-files.ts";
import { remembered } from "./remembered.ts";
import type { ExerciseNames, Submission } from "./submission.ts";

interface ExerciseMatch extends Contender {
  id: string;
}

/** How well a file's name says which exercise it answers, best first. */
const closeness = { exact: 0, respelt: 1, functionName: 2, copy: 3, none: 4 };

/** The exercises by the names that a file or a function may bear. */
const indexOf = remembered((course: ExerciseNames[]) => {
  let byFunction: Map<string, ExerciseNames[]> | undefined;
  return {
    exact: new Map(course.flatMap(({ id }) => answerExtensions.map((extension) => [id + extension, id] as const))),
    // Of two ids that are spelt alike, the first wins.
    respelt: new Map(course.toReversed().map((exercise) => [spellingKey(exercise.id), exercise])),
    /** Built on first use, since it loads every exercise. */
    withFunction(key: string): ExerciseNames[] {
      byFunction ??= new Map(
        [...new Set(course.flatMap(({ functions }) => functions.map(spellingKey)))].map((key) => [
          key,
          course.filter((exercise) => functionKeys(exercise).includes(key)),
        ]),
      );
      return byFunction.get(key) ?? [];
    },
  };
}, new WeakMap());

const functionKeys = remembered(({ functions }: ExerciseNames) => functions.map(spellingKey), new WeakMap());

/** For each exercise of the course, the files that may answer it, best first. `onCut` hears where there are too many. */
export function matchFiles(
  files: SourceFile[],
  course: ExerciseNames[],
  onCut?: (id: string) => void,
): Map<string, FileMatch[]> {
  const matches = files
    .filter((file) => !file.supporting)
    .flatMap((file) => matchByName(file, course) ?? matchByFunction(file, course));
  const contenders = new Map(groupBy(matches, ({ id }) => id));
  for (const { id } of course) if ((contenders.get(id)?.length ?? 0) > limits.candidates) onCut?.(id);
  const rank = fileRanker();
  return new Map(course.map(({ id }) => [id, rank(contenders.get(id) ?? [], id)]));
}

function matchByName(file: SourceFile, course: ExerciseNames[]): ExerciseMatch | undefined {
  const name = posix.basename(file.path);
  const index = indexOf(course);
  const exact = index.exact.get(name);
  if (exact) return { id: exact, file, by: "name", merits: { name: closeness.exact, functions: 0, copy: 0 } };

  for (const { key, copy } of originalsOf(splitSourceName(name)?.stem ?? name)) {
    const respelt = index.respelt.get(key);
    const owners = respelt ? [respelt] : index.withFunction(key);
    if (owners.length !== 1) continue;
    const { id } = owners[0];
    const spelling = respelt ? closeness.respelt : closeness.functionName;
    return {
      id,
      file,
      by: "name",
      note: () => localized((m) => m.takenByName(file.path, answerFileName(id))),
      merits: { name: copy > 0 ? closeness.copy : spelling, functions: 0, copy: -copy },
    };
  }
  return undefined;
}

function matchByFunction(file: SourceFile, course: ExerciseNames[]): ExerciseMatch[] {
  const declared = new Set(runtimeOf(file.path).files.declaredNames(file.text).map(spellingKey));
  const answered = new Set([...declared].flatMap(indexOf(course).withFunction));
  if (answered.size === 0) return [];
  const copy = originalsOf(splitSourceName(file.path)?.stem ?? "").at(-1)?.copy ?? 0;
  return Array.from(answered, (exercise): ExerciseMatch => {
    const { id, functions } = exercise;
    const found = functions.filter((_, at) => declared.has(functionKeys(exercise)[at]));
    const note = (): Localized => localized((m) => m.takenByFunction(file.path, found[0], answerFileName(id)));
    const merits = { name: closeness.none, functions: functions.length - found.length, copy: -copy };
    return { id, file, by: "function", note, merits };
  });
}

const document = /^(.+)\.(?:pdf|docx?|odt|rtf|txt|pages|png|jpe?g|py|ipynb|ml|c|cpp|java)$/i;
const notCode = localized((m) => m.notCode);
const textNotCode = localized((m) => m.textNotCode(inKibibytes(limits.sourceBytes)));

/** The submission's problems, and one for each `name.pdf` or `name.py` sent, among other code, in place of an answer. */
export function problemsWith(
  { files, problems, otherFiles = [] }: Submission,
  course: ExerciseNames[],
  candidates: Map<string, unknown[]> = matchFiles(files, course),
): Localized[] {
  // With no code at all, the problems already list every file.
  if (files.length === 0) return problems;
  const unanswered = course.filter(({ id }) => candidates.get(id)?.length === 0).map(({ id }) => spellingKey(id));
  const isMisplaced = (path: string): boolean => {
    const [, written] = document.exec(posix.basename(path)) ?? [];
    if (written === undefined) return false;
    const stem = withoutAnswerExtension(written);
    const key = spellingKey(stem);
    // Trying a name as a copy is slow, and few of a junk folder's need it.
    return unanswered.some((id) => key.startsWith(id)) && originalsOf(stem).some(({ key }) => unanswered.includes(key));
  };
  const misplaced = otherFiles.filter(isMisplaced);
  return [
    ...problems,
    ...problemsOf(misplaced.map((path) => ({ path, cause: isPlainText(path) ? textNotCode : notCode }))),
  ];
}
