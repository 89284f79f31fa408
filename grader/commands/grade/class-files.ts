// The files that cover the whole class, written once every student has a result.
import { join } from "node:path";
import { digest } from "../../base/digest.ts";
import type { Results, StudentResult } from "../../judge/result.ts";
import type { MarkingPlan } from "../../marks/plan.ts";
import type { Person } from "../../marks/roster.ts";
import { gradesCsv } from "../../report/grades-csv.ts";
import type { FolderFacts } from "../../report/html/class-changes.ts";
import { resultsJson } from "../../report/results-json.ts";
import { zipOf } from "../shared/write-zip.ts";
import { gradeMessages } from "./messages.ts";
import { pagePath } from "./page-name.ts";
import type { GradeRequest } from "./request.ts";
import type { OutputFolder } from "./store/output-folder.ts";
import { feedbackZips, marksUpload } from "./uploads.ts";

export const similarityFile = "similarity.html";

export interface ClassFile {
  file: string;
  purpose: string;
  advice?: string;
}

export interface FinishedClass {
  /** With a summary of each student, in the plan's order. */
  results: Results;
  exerciseIds: string[];
  /** The rows that the file to upload leaves as they are. */
  left: Set<Person>;
  folderFacts: FolderFacts;
  /** Stands for every student's page and full result. */
  key: string;
  fullResults(): AsyncIterable<StudentResult>;
}

export function classFiles(plan: MarkingPlan, { language, similarity }: GradeRequest): ClassFile[] {
  const own = ["index.html", "grades.csv", "results.json", ...(similarity ? ([similarityFile] as const) : [])] as const;
  const uploads = [marksUpload(plan) ?? [], ...feedbackZips(plan).map(({ upload }) => upload)].flat();
  return [
    ...own.map((file) => ({ file, purpose: gradeMessages[language].files[file] })),
    ...uploads.map(({ file, purpose, advice }) => ({ file, purpose: purpose[language], advice: advice?.[language] })),
  ];
}

export async function writeClassFiles(folder: OutputFolder, plan: MarkingPlan, done: FinishedClass): Promise<void> {
  const { roster } = plan;
  const { results } = done;
  const { students: summary, ...heading } = results;
  const key = digest(done.key, heading);

  await folder.writeReady("grades.csv", gradesCsv(results, done.exerciseIds));
  const marks = marksUpload(plan);
  if (roster && marks) {
    const byPerson = new Map(
      plan.students.flatMap(({ people }, at) => people.map((person) => [person, summary[at]] as const)),
    );
    for (const person of done.left) byPerson.delete(person);
    await folder.writeReady(marks.file, marks.fill(roster, byPerson, results.language));
  }
  for (const { upload, pages } of feedbackZips(plan)) {
    const entries = pages.map(({ path, student }) => ({ name: path, file: join(folder.root, pagePath(student)) }));
    await folder.write(
      upload.file,
      digest(
        done.key,
        pages.map(({ path }) => path),
      ),
      () => zipOf(entries),
    );
  }
  await folder.write("index.html", digest(key, done.folderFacts), async () => {
    const { renderClassPage } = await import("../../report/html/class-page.ts");
    return renderClassPage(results, done.folderFacts);
  });
  await folder.write("results.json", key, () => resultsJson(heading, done.fullResults()));
}
