// `motif grade` from end to end: opens what it needs, and closes it whatever happens.
import { relative } from "node:path";
import { UsageError } from "../../base/errors.ts";
import type { Course } from "../../course/course.ts";
import { openClass } from "../../intake/open-class.ts";
import type { ClassIntake } from "../../intake/submission.ts";
import { pointsFor, roundScore } from "../../judge/score.ts";
import { type MarkingOptions, type MarkingPlan, planMarking } from "../../marks/plan.ts";
import type { Grader, GraderOptions } from "../shared/grader.ts";
import { type ClassFile, classFiles } from "./class-files.ts";
import { type GradedClass, gradeClass } from "./grade-class.ts";
import { findManualFile, manualFile, settleManualFile } from "./manual-file.ts";
import { teacherMessages } from "./messages.ts";
import { explainWriteError, OutputFolder } from "./store/output-folder.ts";

export interface GradeRequest extends GraderOptions, MarkingOptions {
  input: string;
  out: string;
  /** In place of the course's, by exercise id. */
  points?: Record<string, number>;
}

export interface GradeOutcome extends GradedClass {
  files: ClassFile[];
  /** About the folder as this run found it, so not part of the results. */
  warnings: string[];
}

export type OpenGrader = (options: GraderOptions) => Grader | Promise<Grader>;

function withPoints({ course, points = {}, language }: GradeRequest): Course {
  const unknown = Object.keys(points).find((wanted) => !course.exercises.some(({ id }) => id === wanted));
  if (unknown !== undefined) throw new UsageError(teacherMessages[language].pointsForUnknown(unknown));
  return { ...course, settings: { ...course.settings, points: { ...course.settings.points, ...points } } };
}

function plan(request: GradeRequest, intake: ClassIntake): Promise<MarkingPlan> {
  const { course, exercises, language } = request;
  const byExercise = new Map(course.exercises.map(({ id }) => [id, pointsFor(id, course.settings)]));
  const total = roundScore(exercises.reduce((sum, { id }) => sum + pointsFor(id, course.settings), 0));
  return planMarking(intake, { byExercise, total }, request, language);
}

async function gradeInto(
  folder: OutputFolder,
  request: GradeRequest,
  prepared: { intake: ClassIntake; plan: MarkingPlan },
  openGrader: OpenGrader,
): Promise<GradeOutcome> {
  const { course, exercises, language, seed, jobs, absentZero } = request;
  const grader = await openGrader({ course, exercises, language, seed, jobs });
  const job = { ...prepared, course, exercises, language, grader, folder, absentZero };
  const graded = await gradeClass(job).finally(() => grader.close());
  const { usesForm, warnings } = await settleManualFile(folder, request.manual, graded.results);
  await folder.removeOutdated();
  const setAside = folder.setAside.map(({ path, keptAs }) => teacherMessages[language].setAside(path, keptAs));
  const files = classFiles(prepared.plan).concat(usesForm ? manualFile : []);
  return { ...graded, files, warnings: [...warnings, ...setAside] };
}

export async function runGrade(asked: GradeRequest, openGrader: OpenGrader): Promise<GradeOutcome> {
  const request = { ...asked, course: withPoints(asked), manual: asked.manual ?? findManualFile(asked) };
  const { input, out, language } = request;
  if (relative(input, out) === "") throw new UsageError(teacherMessages[language].outIsInput);
  const ignore = [out, request.roster, request.manual].filter((path) => path !== undefined);
  const intake = await openClass(input, { ignore });
  let folder: OutputFolder | undefined;
  try {
    const prepared = { intake, plan: await plan(request, intake) };
    folder = await OutputFolder.open(out, language);
    return await gradeInto(folder, request, prepared, openGrader);
  } catch (error) {
    throw explainWriteError(error, out, language);
  } finally {
    folder?.close();
    await intake.close();
  }
}
