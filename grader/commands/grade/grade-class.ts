// Grades a class into an output folder. Each student's verdicts and page are written as they arrive.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inParallel } from "../../base/concurrency.ts";
import { digest } from "../../base/digest.ts";
import { buildStamp, packageRoot } from "../../base/installation.ts";
import { labelled } from "../../base/language.ts";
import { inLanguage } from "../../course/text.ts";
import type { ClassIntake, Submission } from "../../intake/submission.ts";
import type { Results, StudentResult } from "../../judge/result.ts";
import { noticeAbout } from "../../marks/enrol.ts";
import type { MarkingPlan, PlannedStudent } from "../../marks/plan.ts";
import { startProgress } from "../../report/terminal/progress.ts";
import type { CourseRequest } from "../shared/course-request.ts";
import type { Grader } from "../shared/grader.ts";
import { classFiles, writeClassFiles } from "./class-files.ts";
import { gradeMessages } from "./messages.ts";
import { pagePath } from "./page-name.ts";
import { type Regrading, regrade } from "./regrade.ts";
import type { OutputFolder } from "./store/output-folder.ts";
import { loadSaved } from "./store/saved-results.ts";
import { type Marking, studentResult, summarizer, withSources } from "./student-result.ts";
import { feedbackNotices } from "./uploads.ts";

export interface ClassJob extends CourseRequest {
  intake: ClassIntake;
  plan: MarkingPlan;
  grader: Grader;
  folder: OutputFolder;
  absentZero?: boolean;
}

export interface GradedClass {
  /** With a summary of each student: results.json has the rest. */
  results: Results;
  /** How many students had an exercise graded, rather than all found saved. */
  graded: number;
}

interface Run extends ClassJob, Regrading, Marking {
  title: string;
  /** Stands for all that makes a page, besides the student's result. */
  build: string;
  summary(result: StudentResult): StudentResult;
}

interface Finished {
  student: PlannedStudent;
  summary: StudentResult;
  key: string;
  withheld: boolean;
  graded: boolean;
}

function pageTemplates(): string[] {
  return readdirSync(join(packageRoot, "templates", "pages"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"));
}

async function finishStudent(student: PlannedStudent, run: Run): Promise<Finished> {
  const { language, folder } = run;
  const { id, name, entry } = student;
  const submission: Submission = { files: [], problems: [], ...(await entry?.read()), id, name };
  const withheld = entry ? submission.files.length === 0 && submission.problems.length > 0 : !run.absentZero;
  const { saved, graded } = await regrade(submission, run);
  const result = studentResult(student, saved, withheld, run);
  const page = withSources(result, saved, submission);
  const key = digest(run.build, page);
  await folder.write(pagePath(student), key, async () => {
    const { renderStudentPage } = await import("../../report/html/student-page.ts");
    return renderStudentPage(page, { course: run.title, language });
  });
  return { student, summary: run.summary(result), key, withheld, graded: graded > 0 && entry !== undefined };
}

async function* fullResults(finished: Finished[], run: Run): AsyncIterable<StudentResult> {
  for (const { student, withheld } of finished) {
    const saved = await loadSaved(run.folder, student.id);
    if (!saved) throw new Error(`The saved results of ${student.id} were removed during the run.`);
    yield studentResult(student, saved, withheld, run);
  }
}

function describeClass(finished: Finished[], { title, language, intake, plan }: Run): Results {
  const messages = gradeMessages[language];
  const unread = finished.filter(
    ({ student, withheld, summary }) => student.entry && withheld && summary.mark?.value === null,
  );
  return {
    schemaVersion: 1,
    course: title,
    language,
    layout: { id: intake.layout.id, name: intake.layout.name[language] },
    unplaced: intake.unplaced.map(({ path, reason }) => labelled(path, reason[language], language)),
    notices: [
      ...plan.notices,
      ...noticeAbout(
        unread.map(({ student }) => student),
        messages.unreadWork,
      ),
      ...feedbackNotices(plan, language),
    ],
    students: finished.map(({ summary }) => summary),
  };
}

export async function gradeClass(job: ClassJob): Promise<GradedClass> {
  const { course, exercises, language, plan, grader, folder } = job;
  await folder.claim([...classFiles(plan, language).map(({ file }) => file), ...plan.students.map(pagePath)]);
  const fingerprints = new Map(exercises.map(({ id }) => [id, grader.fingerprint(id)]));
  const title = inLanguage(course.title, language);
  const build = digest(buildStamp().sources, language, title, pageTemplates());
  const run: Run = { ...job, fingerprints, title, build, outOf: plan.outOf, summary: summarizer() };
  const progress = startProgress(plan.students.length, gradeMessages[language].grading);
  // Twice the sandboxes, so that none waits while a student is being read or written.
  const finished = await inParallel(plan.students, grader.jobs * 2, (student) =>
    finishStudent(student, run).finally(progress.advance),
  ).finally(progress.stop);
  const results = describeClass(finished, run);
  await writeClassFiles(folder, plan, {
    results,
    exerciseIds: exercises.map(({ id }) => id),
    key: digest(build, ...finished.map(({ key }) => key)),
    fullResults: () => fullResults(finished, run),
  });
  return { results, graded: finished.filter(({ graded }) => graded).length };
}
