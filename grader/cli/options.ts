// The options that commands share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../base/errors.ts";
import { type Language, languages } from "../base/language.ts";
import type { CourseRequest } from "../commands/shared/course-request.ts";
import { commandMessages } from "../commands/shared/messages.ts";
import type { Course, Exercise } from "../course/course.ts";
import { parseNumber } from "../marks/text.ts";
import { withoutAnswerExtension } from "../sandbox/runtimes/index.ts";
import { defaultCourseFolder } from "./course-folder.ts";
import { help, settleLanguage } from "./language.ts";

export interface CourseOptions {
  course?: string;
  exercise?: string[];
  lang?: Language;
}

export function languageOption(): Option {
  return new Option(
    "--lang <language>",
    help("language of messages (default: the course's, else the system's)"),
  ).choices(languages);
}

export function withCourse(command: Command): Command {
  return command
    .option("--course <dir>", help("the course (default: the one in this folder, else the bundled one)"))
    .addOption(languageOption());
}

/** For an option that may be repeated, or list several values with commas. */
export function commaList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",")];
}

export function withCourseOptions(command: Command): Command {
  return withCourse(
    command.option(
      "--exercise <id>",
      help("only this exercise; may be repeated, or list several with commas"),
      commaList,
    ),
  );
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError(help("It must be a whole number, 1 or more."));
  return Number(text);
}

export function findExercise(course: Course, id: string, language: Language): Exercise {
  const found = course.exercises.find((exercise) => exercise.id === id);
  if (found) return found;
  const bare = (text: string): string =>
    withoutAnswerExtension(text)
      .toLowerCase()
      .replace(/[^a-z0-9]/g, "");
  const ids = course.exercises.map((exercise) => exercise.id);
  const close = ids.filter((known) => bare(known).startsWith(bare(id).slice(0, 4)));
  throw new UsageError(commandMessages[language].unknownExercise(id, close.slice(0, 4)));
}

/** `exercises` are those named, in the course's order, else all. `work` is what the command reads as students' work. */
export async function resolveCourseOptions(options: CourseOptions, work?: string[]): Promise<CourseRequest> {
  const folder = options.course ?? (await defaultCourseFolder(work));
  const { loadCourse } = await import("../course/load.ts");
  const course = loadCourse(folder);
  const language = settleLanguage(options.lang ?? course.settings.language);
  const named = options.exercise?.map((id) => findExercise(course, id, language));
  return { course, exercises: course.exercises.filter((exercise) => named?.includes(exercise) ?? true), language };
}

export function positiveNumber(text: string): number {
  const value = parseNumber(text);
  if (!value) throw new InvalidArgumentError(help("It must be a number above 0."));
  return value;
}
