// Grades a class into an output folder. Each student's verdicts and page are written as they arrive.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inParallel } from "../../base/concurrency.ts";
import { digest } from "../../base/digest.ts";
import { describeError } from "../../base/errors.ts";
import { buildStamp, packageRoot } from "../../base/installation.ts";
import { labelled } from "../../base/language.ts";
import { inLanguage } from "../../course/text.ts";
import type { Submission } from "../../intake/submission.ts";
import type { Results, StudentResult } from "../../judge/result.ts";
import type { FolderFacts } from "../../report/html/class-changes.ts";
import { startProgress } from "../../report/terminal/progress.ts";
import type { Grader } from "../shared/grader.ts";
import { similarityFile, writeClassFiles } from "./class-files.ts";
import { classNotices } from "./class-notices.ts";
import { type Marked, type Review, reviewRun } from "./memory/review-run.ts";
import { gradeMessages } from "./messages.ts";
import { pagePath } from "./page-name.ts";
import type { PreparedClass, TrackedStudent } from "./prepare-class.ts";
import { type Regrading, regrade } from "./regrade.ts";
import type { GradeRequest } from "./request.ts";
import type { OutputFolder } from "./store/output-folder.ts";
import { loadSaved } from "./store/saved-results.ts";
import { saveWork } from "./store/saved-work.ts";
import { type Marking, studentResult, summarizer, withSources } from "./student-result.ts";

export interface ClassJob {
  request: GradeRequest;
  prepared: PreparedClass;
  seed: string;
  grader: Grader;
  folder: OutputFolder;
}

export interface GradedClass {
  /** With a summary of each student: results.json has the rest. */
  results: Results;
  /** How many students had an exercise graded, rather than all found saved. */
  graded: number;
  review: Review;
  folderFacts: FolderFacts;
}

interface Run extends ClassJob, Regrading, Marking {
  title: string;
  /** Stands for all that makes a page, besides the student's result. */
  build: string;
  summary(result: StudentResult): StudentResult;
}

interface Finished extends Marked {
  key: string;
  withheld: boolean;
  graded: boolean;
}

function pageTemplates(): string[] {
  return readdirSync(join(packageRoot, "templates", "pages"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"));
}

async function readSubmission({ id, name, entry }: TrackedStudent): Promise<Submission> {
  return { files: [], problems: [], ...(await entry?.read()), id, name };
}

async function finishStudent(student: TrackedStudent, run: Run): Promise<Finished> {
  const {
    request: { language },
    folder,
  } = run;
  const { entry, absence } = student;
  const submission = await readSubmission(student);
  const withheld = entry ? submission.files.length === 0 && submission.problems.length > 0 : absence !== "zero";
  const [{ saved, graded }, savedWork] = await Promise.all([
    regrade(submission, run),
    entry && saveWork(folder, submission),
  ]);
  const result = studentResult(student, saved, withheld, run);
  const page = withSources(result, saved, submission);
  const key = digest(run.build, page);
  await folder.write(pagePath(student), key, async () => {
    const { renderStudentPage } = await import("../../report/html/student-page.ts");
    return renderStudentPage(page, { course: run.title, language });
  });
  return { student, summary: run.summary(result), savedWork, key, withheld, graded: graded > 0 && entry !== undefined };
}

async function fullResult({ student, withheld }: Finished, run: Run): Promise<StudentResult> {
  const saved = await loadSaved(run.folder, student.id);
  if (!saved) throw new Error(`The saved results of ${student.id} were removed during the run.`);
  return studentResult(student, saved, withheld, run);
}

async function* oneByOne<Value>(finished: Finished[], load: (each: Finished) => Promise<Value>): AsyncIterable<Value> {
  for (const each of finished) yield load(each);
}

/** It is only advice, so its failure is a notice. The page is still written, lest an earlier one pass for this run's. */
async function writeSimilarity(
  finished: Finished[],
  run: Run,
): Promise<Pick<FolderFacts, "similarity"> & { notice?: string }> {
  const students = oneByOne(
    finished.filter(({ student }) => student.entry),
    async (each) => ({
      submission: await readSubmission(each.student),
      result: await fullResult(each, run),
    }),
  );
  const report = await import("./similarity.ts")
    .then(({ similarityReport }) => similarityReport(students, run.request))
    .catch((error) => gradeMessages[run.request.language].similarityFailed(describeError(error)));
  if (typeof report === "string") {
    const { escapeUTF8 } = await import("entities/escape");
    await run.folder.writeReady(similarityFile, `<!doctype html><meta charset="utf-8"><p>${escapeUTF8(report)}</p>\n`);
    return { notice: report };
  }
  await run.folder.writeReady(similarityFile, report.html);
  return { similarity: { file: similarityFile, pairs: report.flagged.length, identical: report.identical } };
}

function describeClass(students: StudentResult[], review: Review, { title, request, prepared }: Run): Results {
  const { language } = request;
  const { layout, unplaced } = prepared.intake;
  return {
    schemaVersion: 1,
    course: title,
    language,
    layout: { id: layout.id, name: layout.name[language] },
    unplaced: unplaced.map(({ path, reason }) => labelled(path, reason[language], language)),
    notices: classNotices(prepared, students, review, request),
    students,
  };
}

export async function gradeClass(job: ClassJob): Promise<GradedClass> {
  const { request, prepared, seed, grader, folder } = job;
  const { course, exercises, language } = request;
  const { plan } = prepared;
  const fingerprints = new Map(exercises.map(({ id }) => [id, grader.fingerprint(id)]));
  const title = inLanguage(course.title, language);
  const build = digest(buildStamp().sources, language, title, pageTemplates());
  const run: Run = { ...job, course, exercises, plan, fingerprints, title, build, summary: summarizer() };
  const progress = startProgress(plan.students.length, gradeMessages[language].grading);
  // Twice the sandboxes, so that none waits while a student is being read or written.
  const finished = await inParallel(plan.students, grader.jobs * 2, (student) =>
    finishStudent(student, run).finally(progress.advance),
  ).finally(progress.stop);
  const review = reviewRun(prepared, finished, request, seed);
  const results = describeClass(
    finished.map(({ summary }) => summary),
    review,
    run,
  );
  const { similarity, notice } = request.similarity ? await writeSimilarity(finished, run) : {};
  if (notice) results.notices?.push(notice);
  const folderFacts: FolderFacts = {
    history: review.history?.runs.length ? review.history : undefined,
    kept: plan.students.filter(({ member }) => member?.kept && request.input !== undefined).map(({ id }) => id),
    similarity,
  };
  await writeClassFiles(folder, plan, {
    results,
    exerciseIds: exercises.map(({ id }) => id),
    left: review.left,
    folderFacts,
    key: digest(
      build,
      finished.map(({ key }) => key),
    ),
    fullResults: () => oneByOne(finished, (each) => fullResult(each, run)),
  });
  return { results, graded: finished.filter(({ graded }) => graded).length, review, folderFacts };
}
