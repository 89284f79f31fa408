// From a submission's files to the programs that the judge is handed.

import { groupBy } from "../base/group-by.ts";
import type { SourceFile } from "../base/source-file.ts";
import { type Course, type Exercise, functionNames } from "../course/course.ts";
import { type Candidate, filesOf, type StudentWork } from "../judge/student-work.ts";
import { runtimeOf } from "../sandbox/runtimes/index.ts";
import { limits } from "./limits.ts";
import { matchFiles, problemsWith } from "./match.ts";
import { localized } from "./messages.ts";
import type { FileMatch } from "./rank-files.ts";
import { remembered } from "./remembered.ts";
import type { ExerciseNames, Submission } from "./submission.ts";

const exerciseNames = remembered((course: Course): ExerciseNames[] => {
  const namesOf = remembered(functionNames);
  return course.exercises.map((exercise) => ({
    id: exercise.id,
    get functions(): string[] {
      return namesOf(exercise);
    },
  }));
}, new WeakMap());

/** Gives a function that lists all that one of `files` may import, directly or not. Each file is searched once. */
export function importFinder(files: SourceFile[]): (entry: SourceFile) => SourceFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const resolvers = new Map(
    groupBy(byPath.keys(), runtimeOf).map(([runtime, paths]) => [runtime, runtime.files.importResolver(paths)]),
  );
  const directImports = remembered(({ path, text }: SourceFile): SourceFile[] => {
    const runtime = runtimeOf(path);
    const resolve = resolvers.get(runtime);
    return runtime.files.specifiers(text).flatMap((specifier) => byPath.get(resolve?.(path, specifier) ?? "") ?? []);
  });
  return remembered((entry: SourceFile): SourceFile[] => {
    const reached = new Set([byPath.get(entry.path) ?? entry]);
    for (const file of reached) for (const imported of directImports(file)) reached.add(imported);
    return [...reached].slice(1);
  });
}

function sortAnswers(submission: Submission, course: Course): StudentWork {
  const { id, name, files } = submission;
  const exercises = exerciseNames(course);
  const importsOf = importFinder(files);
  const withImports = (match: FileMatch): Candidate => ({ ...match, imports: importsOf(match.file) });
  const crowded: string[] = [];
  const matches = matchFiles(files, exercises, (id) => crowded.push(id));
  const candidates = new Map([...matches].map(([id, found]) => [id, found.map(withImports)]));
  const used = new Set([...candidates.values()].flatMap((found) => filesOf(found)));
  return {
    id,
    name,
    candidates,
    files: files.filter((file) => used.has(file)),
    unplaced: files.filter((file) => !file.supporting && !used.has(file)).map(({ path }) => path),
    problems: [
      ...problemsWith(submission, exercises, candidates),
      ...(crowded.length > 0 ? [localized((m) => m.manyCandidates(limits.candidates, crowded.join(", ")))] : []),
    ],
  };
}

const answersIn = remembered(
  (course: Course) => remembered((submission: Submission) => sortAnswers(submission, course), new WeakMap()),
  new WeakMap(),
);

/** Several steps ask about one submission, and share the answer: neither may be changed afterwards. */
export function findAnswers(submission: Submission, course: Course): StudentWork {
  return answersIn(course)(submission);
}

/** The exercises that a student sets out to answer. A function in a helper file is not an answer by itself. */
export function exercisesFound({ candidates }: StudentWork, course: Course): Exercise[] {
  const named = [...candidates.values()].flat().filter(({ by }) => by === "name");
  const helpers = new Set(named.flatMap(({ imports }) => imports));
  return course.exercises.filter(({ id }) =>
    candidates.get(id)?.some(({ by, file }) => by === "name" || !helpers.has(file)),
  );
}
