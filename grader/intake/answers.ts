// From a submission's files to the programs that the judge is handed.

import { groupBy } from "../base/group-by.ts";
import type { SourceFile } from "../base/source-file.ts";
import { type Course, type Exercise, functionNames } from "../course/course.ts";
import { type Candidate, filesOf, type StudentWork } from "../judge/student-work.ts";
import { runtimeOf } from "../sandbox/runtimes/index.ts";
import { matchFiles, problemsWith } from "./match.ts";
import type { FileMatch } from "./rank-files.ts";
import type { ExerciseNames, Submission } from "./submission.ts";

function exerciseNames(course: Course): ExerciseNames[] {
  return course.exercises.map((exercise) => ({
    id: exercise.id,
    get functions(): string[] {
      return functionNames(exercise);
    },
  }));
}

/** Gives a function that lists all that one of `files` may import, directly or not. The files are indexed once. */
export function importFinder(files: SourceFile[]): (entry: SourceFile) => SourceFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const resolvers = new Map(
    groupBy(byPath.keys(), runtimeOf).map(([runtime, paths]) => [runtime, runtime.files.importResolver(paths)]),
  );
  return (entry) => {
    const runtime = runtimeOf(entry.path);
    const reached = new Map([[entry.path, entry]]);
    for (const file of reached.values()) {
      for (const specifier of runtime.files.specifiers(file.text)) {
        const imported = byPath.get(resolvers.get(runtime)?.(file.path, specifier) ?? "");
        if (imported && !reached.has(imported.path)) reached.set(imported.path, imported);
      }
    }
    return [...reached.values()].slice(1);
  };
}

export function findAnswers(submission: Submission, course: Course): StudentWork {
  const { id, name, files } = submission;
  const exercises = exerciseNames(course);
  const importsOf = importFinder(files);
  const withImports = (match: FileMatch): Candidate => ({ ...match, imports: importsOf(match.file) });
  const candidates = new Map([...matchFiles(files, exercises)].map(([id, matches]) => [id, matches.map(withImports)]));
  const used = new Set(filesOf([...candidates.values()].flat()));
  return {
    id,
    name,
    candidates,
    files: files.filter((file) => used.has(file)),
    unplaced: files.filter((file) => !file.supporting && !used.has(file)).map(({ path }) => path),
    problems: problemsWith(submission, exercises),
  };
}

/** The exercises that a student sets out to answer. A function in a helper file is not an answer by itself. */
export function exercisesFound({ candidates }: StudentWork, course: Course): Exercise[] {
  const named = [...candidates.values()].flat().filter(({ by }) => by === "name");
  const helpers = new Set(named.flatMap(({ imports }) => imports));
  return course.exercises.filter(({ id }) =>
    candidates.get(id)?.some(({ by, file }) => by === "name" || !helpers.has(file)),
  );
}
