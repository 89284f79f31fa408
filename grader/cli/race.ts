import type { Command } from "commander";
import type { RaceRequest } from "../commands/race/run-race.ts";
import type { CourseRequest } from "../commands/shared/course-request.ts";
import { help } from "./language.ts";
import { type CourseOptions, positiveInteger, resolveCourseOptions, withCourseOptions } from "./options.ts";

export function register(program: Command): void {
  withCourseOptions(program.command("race").description(help("run your searches, and the references, on a real text")))
    .argument("[path...]", help("your files, or their folder (default: this folder)"))
    .requiredOption("--text <file>", help("a text or FASTA file, gzipped or not"))
    .requiredOption("--pattern <pattern>", help("what to look for"))
    .option("--no-references", help("run your searches only"))
    .option("--exact", help("count comparisons on the whole of a long text, however slow"))
    .option("--jobs <n>", help("searches at once (default: one for each core)"), positiveInteger)
    .option("--json", help("print the results as JSON, and nothing else"))
    .option("--out <path>", help("write a page with the chart: a .html file, or a folder for race.html"))
    .action(
      async (paths: string[], options: CourseOptions & Omit<RaceRequest, keyof CourseRequest | "paths" | "named">) => {
        const { runRace } = await import("../commands/race/run-race.ts");
        await runRace({
          ...options,
          ...(await resolveCourseOptions(options, paths)),
          paths,
          named: Boolean(options.exercise),
        });
      },
    );
}
