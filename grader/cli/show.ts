import type { Command } from "commander";
import { help } from "./language.ts";
import { type CourseOptions, findExercise, resolveCourseOptions, withCourse } from "./options.ts";

export function register(program: Command): void {
  withCourse(program.command("show").description(help("show an exercise's statement")))
    .argument("<id>", help("the exercise, as `motif list` names it"))
    .option("--stub", help("print the file to start from instead"))
    .action(async (id: string, options: CourseOptions & { stub?: boolean }) => {
      const { course, language } = await resolveCourseOptions(options);
      const { runShow } = await import("../commands/show/run-show.ts");
      runShow({ course, exercise: findExercise(course, id, language), language, stub: options.stub });
    });
}
