// What the comparison takes of one student: the files that were graded, and the wrong answers that they gave.
import { digest } from "../../base/digest.ts";
import type { SourceFile } from "../../base/source-file.ts";
import { runtimeOf } from "../../sandbox/runtimes/index.ts";
import type { ExerciseResult, StudentResult } from "../result.ts";
import { type Candidate, filesOf, type StudentWork } from "../student-work.ts";

export interface WrongAnswer {
  call: string;
  actual: string;
}

export interface Attempt {
  exercise: string;
  /** The names of the functions asked for. */
  functions: string[];
  /** The files that declare them. */
  entries: SourceFile[];
  imports: SourceFile[];
  wrongAnswer?: WrongAnswer;
}

export interface HandIn {
  id: string;
  attempts: Attempt[];
  /** The paths of the files that are over the limits. */
  leftOut: string[];
}

/** What is compared of one student, in characters. */
export const limits = { file: 50_000, student: 250_000 };

const declared = new WeakMap<SourceFile, string[]>();

/** One file may be a candidate for every exercise. */
function namesIn(file: SourceFile): string[] {
  const names = declared.get(file) ?? runtimeOf(file.path).files.declaredNames(file.text);
  declared.set(file, names);
  return names;
}

/** The graded file; and where it lacks one of the functions, the best file that has it. */
function gradedCandidates(candidates: Candidate[], { file, functions }: ExerciseResult): Candidate[] {
  const graded = candidates.find((candidate) => candidate.file.path === file) ?? candidates[0];
  if (functions.length < 2) return [graded];
  const declaring = (name: string): Candidate | undefined =>
    [graded, ...candidates].find(({ file }) => namesIn(file).includes(name));
  return [...new Set([graded, ...functions.flatMap(({ name }) => declaring(name) ?? [])])];
}

function withinLimits(attempts: Attempt[]): Omit<HandIn, "id"> {
  const leftOut = new Set<string>();
  let room = limits.student;
  for (const { path, text } of filesIn(attempts)) {
    if (text.length > Math.min(room, limits.file)) leftOut.add(path);
    else room -= text.length;
  }
  const kept = (files: SourceFile[]): SourceFile[] => files.filter(({ path }) => !leftOut.has(path));
  return {
    attempts: attempts
      .map((attempt) => ({ ...attempt, entries: kept(attempt.entries), imports: kept(attempt.imports) }))
      .filter(({ entries }) => entries.length > 0),
    leftOut: [...leftOut],
  };
}

export function handInOf({ candidates }: StudentWork, result: StudentResult): HandIn {
  const attempts = result.exercises.flatMap((verdict): Attempt[] => {
    const found = candidates.get(verdict.id) ?? [];
    if (found.length === 0 || verdict.status === "not-attempted" || verdict.status === "missing") return [];
    const graded = gradedCandidates(found, verdict);
    const entries = graded.map(({ file }) => file);
    const { call, actual } = verdict.counterexample ?? {};
    return [
      {
        exercise: verdict.id,
        functions: verdict.functions.map(({ name }) => name),
        entries,
        imports: filesOf(graded).filter((file) => !entries.includes(file)),
        wrongAnswer: call !== undefined && actual !== undefined ? { call, actual } : undefined,
      },
    ];
  });
  return { id: result.id, ...withinLimits(attempts) };
}

/** The answers first. */
export function filesIn(attempts: Attempt[]): SourceFile[] {
  return [...new Set([...attempts.flatMap(({ entries }) => entries), ...attempts.flatMap(({ imports }) => imports)])];
}

/** The same for identical files. Intake has already made their line ends alike. */
export function textKey({ text }: SourceFile): string {
  return digest(text.trim());
}
