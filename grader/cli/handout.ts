import type { Command } from "commander";
import { help } from "./language.ts";
import { type CourseOptions, resolveCourseOptions, withCourseOptions } from "./options.ts";

export function register(program: Command): void {
  withCourseOptions(
    program.command("handout").description(help("write or update the students' kit, without the answers")),
  )
    .argument("<dir>", help("the folder to publish as a repository"))
    .addHelpText(
      "after",
      help("\nOn an existing kit, it keeps the kit's language and every file that someone has edited."),
    )
    .action(async (folder: string, options: CourseOptions) => {
      const { runHandout } = await import("../commands/handout/run-handout.ts");
      console.log(await runHandout({ folder, chosenLanguage: options.lang, ...(await resolveCourseOptions(options)) }));
    });
}
