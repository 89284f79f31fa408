// Runs on Gradescope, under `root`: source/ is the unpacked zip, submission/ the student's files.
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { loadCourse } from "../../course/load.ts";
import { readStudent } from "../../intake/read-student.ts";
import type { Submission } from "../../intake/submission.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { gradescopeResults } from "../../report/ci/gradescope.ts";
import { openGrader } from "../shared/open-grader.ts";
import { type AutograderSettings, settingsFile, settingsSchema } from "./settings.ts";

async function readSettings(root: string): Promise<AutograderSettings> {
  return settingsSchema.parse(JSON.parse(await readFile(join(root, "source", settingsFile), "utf8")));
}

function grade(root: string, settings: AutograderSettings, submission: Submission): Promise<GradedStudent> {
  const course = loadCourse(join(root, "source", "course"));
  const exercises = course.exercises.filter(({ id }) => settings.exercises.includes(id));
  // A container sees all of its host's cores, but has the memory for one sandbox.
  const grader = openGrader({ course, exercises, language: settings.language, seed: settings.seed, jobs: 1 });
  return grader.grade(submission).finally(() => grader.close());
}

function faultsOf({ result }: GradedStudent): string[] {
  return result.exercises.flatMap(({ id, graderError, status }) =>
    status === "grader-error" ? `${id}: ${graderError}` : [],
  );
}

/** Grading an empty file for each exercise caches its cases in the image, once for all students. Gives the faults. */
export async function prepareAutograder(root: string): Promise<string[]> {
  const settings = await readSettings(root);
  const files = settings.exercises.map((id) => ({ path: `${id}.js`, text: "" }));
  return faultsOf(await grade(root, settings, { id: "setup", name: "setup", files, problems: [] }));
}

/** Gives the grader's faults. After one there is no results.json, which Gradescope shows as a failure to run. */
export async function runAutograder(root: string): Promise<string[]> {
  const file = join(root, "results", "results.json");
  await rm(file, { force: true });
  const settings = await readSettings(root);
  const graded = await grade(root, settings, await readStudent([join(root, "submission")], settings.exercises));
  const faults = faultsOf(graded);
  if (faults.length === 0) {
    await mkdir(join(root, "results"), { recursive: true });
    await writeFile(file, JSON.stringify(gradescopeResults(graded, settings), null, 2));
  }
  return faults;
}
