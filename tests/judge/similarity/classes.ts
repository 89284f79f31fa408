// Invented classes, from the model-written samples. Nothing is graded: each answer passes unless a test says otherwise.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../../grader/base/installation.ts";
import { loadCourse } from "../../../grader/course/load.ts";
import { findAnswers } from "../../../grader/intake/answers.ts";
import { compareClass } from "../../../grader/judge/similarity/compare-class.ts";
import { handInOf } from "../../../grader/judge/similarity/hand-in.ts";
import { read } from "../../support/files.ts";
import { disguised } from "./disguise.ts";

export const course = loadCourse(packageRoot);
const functionOf = { "naive-search": "naiveSearch", horspool: "horspool", kmp: "kmp" };
export const exerciseIds = Object.keys(functionOf);

export interface Author {
  id: string;
  /** By path. */
  files: Record<string, string>;
  /** By exercise id. */
  verdicts?: Record<string, object>;
}

function samplesOf(id: string): string[] {
  const folder = join(packageRoot, "tests", "samples", "batch", "right", id);
  return readdirSync(folder)
    .sort()
    .map((name) => read(folder, name));
}

const samples = exerciseIds.map(samplesOf);

export const honest: Author[] = Array.from({ length: 12 }, (_, index) => ({
  id: `honest-${String(index).padStart(2, "0")}`,
  files: Object.fromEntries(exerciseIds.map((id, at) => [`${id}.ts`, samples[at][index]])),
}));

export function rewritten({ id, files }: Author, change: (text: string) => string): Author {
  return { id, files: Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)])) };
}

export const copyOf = (source: Author, seed = 1): Author => ({
  ...rewritten(source, (text) => disguised(text, seed)),
  id: `copy-${seed}`,
});

export const withFiles = (author: Author, files: Author["files"]): Author => ({
  ...author,
  files: { ...author.files, ...files },
});

export function graded({ id, files, verdicts }: Author, ids = exerciseIds) {
  const exercises = ids.map((exercise) => ({
    id: exercise,
    title: exercise,
    status: "passed",
    functions: [{ name: functionOf[exercise], status: "passed" }],
    ...verdicts?.[exercise],
  }));
  return {
    submission: { id, name: id, files: Object.entries(files).map(([path, text]) => ({ path, text })), problems: [] },
    result: { id, name: id, report: `students/${id}.html`, exercises },
  };
}

export function compare(authors: Author[], ids = exerciseIds, inCourse = course) {
  const handIns = authors
    .map((author) => graded(author, ids))
    .map(({ submission, result }) => handInOf(findAnswers(submission, course), result));
  return compareClass(handIns, inCourse, ids);
}

export async function flaggedIn(authors: Author[], ids = exerciseIds): Promise<string[][]> {
  return (await compare(authors, ids)).flagged.map(({ students }) => students);
}
