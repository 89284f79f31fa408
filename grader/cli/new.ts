import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import { UsageError } from "../base/errors.ts";
import { authoringMessages } from "../commands/shared/scaffold-messages.ts";
import { help, settleLanguage } from "./language.ts";
import { type CourseOptions, resolveCourseOptions, withCourse } from "./options.ts";

async function addExercise(id: string, options: CourseOptions): Promise<void> {
  const { courseFile } = await import("../course/load.ts");
  // Other commands fall back on the bundled course, which is not the author's to write in.
  if (!options.course && !existsSync(courseFile)) {
    throw new UsageError(authoringMessages[settleLanguage(options.lang)].noCourse(resolve()));
  }
  const { course, language } = await resolveCourseOptions(options);
  const { runNew } = await import("../commands/new/run-new.ts");
  runNew({ course, id, language });
}

export function register(program: Command): void {
  withCourse(program.command("new").description(help("add an exercise to your course, ready to edit")))
    .argument("<id>", help("its name, such as binary-search"))
    .action(addExercise);
}
