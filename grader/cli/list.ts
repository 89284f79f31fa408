import type { Command } from "commander";
import { inLanguage } from "../course/define.ts";
import { pointsFor } from "../judge/score.ts";
import { help } from "./language.ts";
import { type CourseOptions, resolveCourseOptions, withCourse } from "./options.ts";

async function list(options: CourseOptions & { json?: boolean }): Promise<void> {
  const { course, language } = await resolveCourseOptions(options);
  const entries = course.exercises.map(({ id, track, definition }) => ({
    id,
    title: inLanguage(definition().title, language),
    track: track && inLanguage(track, language),
    functions: Object.keys(definition().functions),
    buildsOn: definition().buildsOn ?? [],
    points: pointsFor(id, course.settings),
  }));
  if (options.json) return console.log(JSON.stringify(entries, null, 2));
  const { supportsColour } = await import("../report/terminal/colour.ts");
  const { renderExerciseList } = await import("../report/terminal/exercise-list.ts");
  process.stdout.write(renderExerciseList(entries, { language, colour: supportsColour(process.stdout) }));
}

export function register(program: Command): void {
  withCourse(program.command("list").description(help("list the course's exercises")))
    .option("--json", help("print an array of objects, each with its id"))
    .action(list);
}
