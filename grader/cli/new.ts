import type { Command } from "commander";
import { ownCourseFolder } from "./course-folder.ts";
import { help } from "./language.ts";
import { type CourseOptions, resolveCourseOptions, withCourse } from "./options.ts";

async function addExercise(id: string, options: CourseOptions): Promise<void> {
  const folder = options.course ?? (await ownCourseFolder());
  const { course, language } = await resolveCourseOptions({ ...options, course: folder });
  const { runNew } = await import("../commands/new/run-new.ts");
  runNew({ course, id, language });
}

export function register(program: Command): void {
  withCourse(program.command("new").description(help("add an exercise to your course, ready to edit")))
    .argument("<id>", help("its name, such as binary-search"))
    .action(addExercise);
}
