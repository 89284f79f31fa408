// Opens what grading a class needs, and closes it whatever happens.
import { relative } from "node:path";
import { UsageError } from "../../base/errors.ts";
import type { Course } from "../../course/course.ts";
import { openClass } from "../../intake/open-class.ts";
import { knownNamesIn } from "../../marks/known-names.ts";
import { manualFile } from "../../marks/manual-form.ts";
import { readRoster } from "../../marks/roster.ts";
import { downloadFormats, rosterFormats } from "../../platforms/index.ts";
import type { Grader, GraderOptions } from "../shared/grader.ts";
import { explainWriteError } from "../shared/write-errors.ts";
import { type ClassFile, classFiles } from "./class-files.ts";
import { seedFile, settleSeed } from "./folder-seed.ts";
import { type GradedClass, gradeClass } from "./grade-class.ts";
import { findManualForm, settleManualFile } from "./manual-file.ts";
import { writeRecord } from "./memory/record.ts";
import { gradeMessages } from "./messages.ts";
import { pagePath } from "./page-name.ts";
import { type PreparedClass, prepareClass } from "./prepare-class.ts";
import type { GradeRequest } from "./request.ts";
import { optionsFile, writeOptions } from "./store/options-file.ts";
import { OutputFolder } from "./store/output-folder.ts";
import { removeOtherWork } from "./store/saved-work.ts";

export interface GradeOutcome extends GradedClass {
  files: ClassFile[];
  /** About the folder as this run found it, so not part of the results. */
  warnings: string[];
}

export type OpenGrader = (options: GraderOptions) => Grader | Promise<Grader>;

function withPoints({ course, points = {}, language }: GradeRequest): Course {
  const unknown = Object.keys(points).find((wanted) => !course.exercises.some(({ id }) => id === wanted));
  if (unknown !== undefined) throw new UsageError(gradeMessages[language].pointsForUnknown(unknown));
  return { ...course, settings: { ...course.settings, points: { ...course.settings.points, ...points } } };
}

async function gradeAndTidy(
  folder: OutputFolder,
  request: GradeRequest,
  prepared: PreparedClass,
  openGrader: OpenGrader,
): Promise<GradeOutcome> {
  const { course, exercises, language, jobs, recalled } = request;
  const files = classFiles(prepared.plan, request);
  await folder.claim([...files.map(({ file }) => file), ...prepared.plan.students.map(pagePath)]);
  const { seed, warnings: aboutSeed } = await settleSeed(folder, request.seed, language);
  // Before grading, so that an interrupted run resumes with them. A deadline must not move with the computer.
  const timezone = request.deadline === undefined ? request.timezone : prepared.plan.dateSettings.zone;
  await writeOptions(folder, { ...recalled.options, timezone });
  const grader = await openGrader({ course, exercises, language, seed, jobs });
  const graded = await gradeClass({ request, prepared, seed, grader, folder }).finally(() => grader.close());
  const { usesForm, warnings } = await settleManualFile(folder, request.manual, graded.results);
  await folder.removeOutdated();
  const { record } = graded.review;
  await writeRecord(folder, record);
  await removeOtherWork(
    folder,
    record.students.flatMap(({ work }) => work?.digest ?? []),
  );
  const setAside = folder.setAsideWarnings();
  const others = ([manualFile, optionsFile, seedFile] as const)
    .filter((file) => file !== manualFile || usesForm)
    .map((file) => ({ file, purpose: gradeMessages[language].files[file] }));
  return { ...graded, files: [...files, ...others], warnings: [...aboutSeed, ...warnings, ...setAside] };
}

export async function gradeIntoFolder(asked: GradeRequest, openGrader: OpenGrader): Promise<GradeOutcome> {
  const request = { ...asked, course: withPoints(asked), manual: asked.manual ?? findManualForm(asked.out) };
  const { input, out, course, column, language } = request;
  if (input !== undefined && relative(input, out) === "") throw new UsageError(gradeMessages[language].outIsInput);
  const roster =
    request.roster === undefined ? undefined : await readRoster(request.roster, rosterFormats, column, language);
  const known = { ...knownNamesIn(roster), exercises: course.exercises.map(({ id }) => id), adding: request.add };
  const ignore = [out, request.roster, request.manual].filter((path) => path !== undefined);
  const intake = input === undefined ? undefined : await openClass(input, downloadFormats, ignore, known);
  let folder: OutputFolder | undefined;
  try {
    const prepared = await prepareClass(request, intake, roster, known);
    folder = await OutputFolder.open(out, language);
    return await gradeAndTidy(folder, request, prepared, openGrader);
  } catch (error) {
    throw explainWriteError(error, out, language);
  } finally {
    folder?.close();
    await intake?.close();
  }
}
