// A look at each submission before any is graded: what it answers, and with what code.
import { digest } from "../../base/digest.ts";
import { UsageError } from "../../base/errors.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type { Course } from "../../course/course.ts";
import { readStub } from "../../course/exercise-files.ts";
import { findAnswers } from "../../intake/answers.ts";
import { isSectionFolder } from "../../intake/folder-names.ts";
import { pooledFiles } from "../../intake/pooled-files.ts";
import { remembered } from "../../intake/remembered.ts";
import type { KnownNames } from "../../intake/sections.ts";
import type { StudentEntry } from "../../intake/submission.ts";
import { type Candidate, filesOf } from "../../judge/student-work.ts";
import { abridge } from "../../marks/text.ts";
import type { CourseRequest } from "../shared/course-request.ts";
import { gradeMessages } from "./messages.ts";
import { workDigest } from "./store/saved-work.ts";

export interface Survey {
  entry: StudentEntry;
  digest: string;
  /** By exercise. It ignores the files' names and layout of lines, which platforms and editors change. */
  code: Record<string, string>;
  /** The exercises answered, graded or not. A stub, or a helper of a graded answer, answers none. */
  sent: string[];
  /** Files that seem to be several students'. */
  pooled?: string[];
}

export type Surveyor = (entry: StudentEntry) => Promise<Survey>;

const compact = (text: string): string => text.replace(/\s+/g, " ").trim();

function stubOf(course: Course, id: string): string {
  try {
    return compact(readStub(course, id).text);
  } catch {
    // Grading reports a course's missing file.
    return "";
  }
}

export function surveyor({ course, exercises }: CourseRequest, known: KnownNames): Surveyor {
  const stubs = new Map(course.exercises.map(({ id }) => [id, stubOf(course, id)]));
  const graded = new Set(exercises.map(({ id }) => id));
  return async (entry) => {
    const submission = await entry.read();
    const work = findAnswers(submission, course);
    const compacted = remembered(({ text }: SourceFile) => compact(text));
    const found = [...work.candidates].filter(([, candidates]) => candidates.length > 0);
    const used = new Set(filesOf(found.flatMap(([id, candidates]) => (graded.has(id) ? candidates : []))));
    const answers = (id: string, { file }: Candidate): boolean =>
      (graded.has(id) || !used.has(file)) && !["", stubs.get(id)].includes(compacted(file));
    const codeOf = (candidates: Candidate[]): string => digest(filesOf(candidates).map(compacted));
    return {
      entry,
      digest: workDigest(submission),
      code: Object.fromEntries(found.map(([id, candidates]) => [id, codeOf(candidates)])),
      sent: found.filter(([id, candidates]) => candidates.some((each) => answers(id, each))).map(([id]) => id),
      pooled: entry.platform ? undefined : pooledFiles(work, known),
    };
  };
}

/** Among students who each have a folder, one with many copies is only untidy. */
export function refusePooled(surveys: Survey[], { language }: CourseRequest): void {
  const everyone = surveys.every(({ pooled }) => pooled);
  const pool = surveys.find(({ entry, pooled }) => pooled && (everyone || isSectionFolder(entry.name)));
  if (pool) throw new UsageError(gradeMessages[language].pooled(pool.entry.name, abridge(pool.pooled ?? [])));
}
