// Opens what grading a class needs, and closes it whatever happens.
import { relative } from "node:path";
import { UsageError } from "../../base/errors.ts";
import type { Course } from "../../course/course.ts";
import { openClass } from "../../intake/open-class.ts";
import type { ClassIntake } from "../../intake/submission.ts";
import { pointsFor, roundScore } from "../../judge/score.ts";
import { type MarkingPlan, planMarking } from "../../marks/plan.ts";
import { downloadFormats, rosterFormats } from "../../platforms/index.ts";
import type { Grader, GraderOptions } from "../shared/grader.ts";
import { commandMessages } from "../shared/messages.ts";
import { explainWriteError } from "../shared/write-errors.ts";
import { type ClassFile, classFiles } from "./class-files.ts";
import { seedFile, settleSeed } from "./folder-seed.ts";
import { type GradedClass, gradeClass } from "./grade-class.ts";
import { findManualFile, manualFile, settleManualFile } from "./manual-file.ts";
import { gradeMessages } from "./messages.ts";
import type { GradeRequest } from "./request.ts";
import { OutputFolder } from "./store/output-folder.ts";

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

function plan(request: GradeRequest, intake: ClassIntake): Promise<MarkingPlan> {
  const { course, exercises, language } = request;
  const byExercise = new Map(course.exercises.map(({ id }) => [id, pointsFor(id, course.settings)]));
  const total = roundScore(exercises.reduce((sum, { id }) => sum + pointsFor(id, course.settings), 0));
  return planMarking(intake, { byExercise, total }, request, rosterFormats, language);
}

async function gradeAndTidy(
  folder: OutputFolder,
  request: GradeRequest,
  prepared: { intake: ClassIntake; plan: MarkingPlan },
  openGrader: OpenGrader,
): Promise<GradeOutcome> {
  const { course, exercises, language, jobs, absentZero } = request;
  const { seed, warnings: aboutSeed } = await settleSeed(folder, request.seed, language);
  const grader = await openGrader({ course, exercises, language, seed, jobs });
  const job = { ...prepared, course, exercises, language, grader, folder, absentZero };
  const graded = await gradeClass(job).finally(() => grader.close());
  const { usesForm, warnings } = await settleManualFile(folder, request.manual, graded.results);
  await folder.removeOutdated();
  const setAside = folder.setAside.map(({ path, keptAs }) => commandMessages[language].setAside(path, keptAs));
  const form = { file: manualFile, purpose: gradeMessages[language].files[manualFile] };
  const secret = { file: seedFile, purpose: gradeMessages[language].files[seedFile] };
  const files = classFiles(prepared.plan, language).concat(usesForm ? form : [], secret);
  return { ...graded, files, warnings: [...aboutSeed, ...warnings, ...setAside] };
}

export async function gradeIntoFolder(asked: GradeRequest, openGrader: OpenGrader): Promise<GradeOutcome> {
  const request = { ...asked, course: withPoints(asked), manual: asked.manual ?? findManualFile(asked) };
  const { input, out, language } = request;
  if (relative(input, out) === "") throw new UsageError(gradeMessages[language].outIsInput);
  const ignore = [out, request.roster, request.manual].filter((path) => path !== undefined);
  const intake = await openClass(input, downloadFormats, ignore);
  let folder: OutputFolder | undefined;
  try {
    const prepared = { intake, plan: await plan(request, intake) };
    folder = await OutputFolder.open(out, language);
    return await gradeAndTidy(folder, request, prepared, openGrader);
  } catch (error) {
    throw explainWriteError(error, out, language);
  } finally {
    folder?.close();
    await intake.close();
  }
}
