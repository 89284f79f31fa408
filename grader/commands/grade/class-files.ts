// The files that cover the whole class, written once every student has a result.
import { join } from "node:path";
import { digest } from "../../base/digest.ts";
import type { Results, StudentResult } from "../../judge/result.ts";
import type { MarkingPlan } from "../../marks/plan.ts";
import type { Roster } from "../../marks/roster.ts";
import { canvasGradebook } from "../../platforms/canvas/upload.ts";
import { plainRoster } from "../../platforms/class-list/upload.ts";
import { feedbackEntries } from "../../platforms/moodle/feedback-zip.ts";
import { moodleWorksheet } from "../../platforms/moodle/upload.ts";
import { gradesCsv } from "../../report/grades-csv.ts";
import { resultsJson } from "../../report/results-json.ts";
import { zipOf } from "../shared/write-zip.ts";
import type { manualFile } from "./manual-file.ts";
import { pagePath } from "./page-name.ts";
import type { OutputFolder } from "./store/output-folder.ts";

const feedbackFile = "moodle-feedback.zip";

const uploads = {
  moodle: { file: "moodle-worksheet.csv", render: moodleWorksheet },
  canvas: { file: "canvas-gradebook.csv", render: canvasGradebook },
  plain: { file: "roster-marks.csv", render: plainRoster },
} as const satisfies Record<Roster["kind"], unknown>;

export type ClassFile =
  | "index.html"
  | "grades.csv"
  | "results.json"
  | (typeof uploads)[Roster["kind"]]["file"]
  | typeof feedbackFile
  | typeof manualFile;

export interface FinishedClass {
  /** With a summary of each student, in the plan's order. */
  results: Results;
  exerciseIds: string[];
  /** Stands for every student's page and full result. */
  key: string;
  fullResults(): AsyncIterable<StudentResult>;
}

export function classFiles({ roster, students }: MarkingPlan): ClassFile[] {
  const files: ClassFile[] = ["index.html", "grades.csv", "results.json"];
  if (roster) files.push(uploads[roster.kind].file);
  if (students.some((student) => feedbackEntries(student, roster).length > 0)) files.push(feedbackFile);
  return files;
}

export async function writeClassFiles(folder: OutputFolder, plan: MarkingPlan, done: FinishedClass): Promise<void> {
  const { roster, students } = plan;
  const { results } = done;
  const { students: summary, ...heading } = results;
  const key = digest(done.key, heading);
  const writeText = (path: string, text: string): Promise<void> => folder.write(path, digest(text), () => text);

  await writeText("grades.csv", gradesCsv(results, done.exerciseIds));
  if (roster) {
    const byPerson = new Map(
      students.flatMap(({ people }, at) => people.map((person) => [person, summary[at]] as const)),
    );
    await writeText(uploads[roster.kind].file, uploads[roster.kind].render(roster, byPerson, results.language));
  }
  const pages = students.flatMap((student) =>
    feedbackEntries(student, roster).map((name) => ({ name, file: join(folder.root, pagePath(student)) })),
  );
  if (pages.length > 0) {
    await folder.write(feedbackFile, digest(done.key, ...pages.map(({ name }) => name)), () => zipOf(pages));
  }
  await folder.write("index.html", key, async () => {
    const { renderClassPage } = await import("../../report/html/class-page.ts");
    return renderClassPage(results);
  });
  await folder.write("results.json", key, () => resultsJson(heading, done.fullResults()));
}
