import type { Command } from "commander";
import { help } from "./language.ts";
import { type CourseOptions, findExercise, resolveCourseOptions, withCourse } from "./options.ts";

async function show(id: string, options: CourseOptions & { stub?: boolean }): Promise<void> {
  const { course, language } = await resolveCourseOptions(options);
  findExercise(course, id, language);
  const { readStatement, readStub } = await import("../course/exercise-files.ts");
  if (options.stub) return void process.stdout.write(readStub(course, id).text);
  const { supportsColour } = await import("../report/terminal/colour.ts");
  const { renderStatement } = await import("../report/terminal/statement.ts");
  const width = Math.min(process.stdout.columns || 80, 100);
  process.stdout.write(
    renderStatement(readStatement(course, id, language), { colour: supportsColour(process.stdout), width }),
  );
}

export function register(program: Command): void {
  withCourse(program.command("show").description(help("show an exercise's statement")))
    .argument("<id>", help("the exercise, as `motif list` names it"))
    .option("--stub", help("print the file to start from instead"))
    .action(show);
}
