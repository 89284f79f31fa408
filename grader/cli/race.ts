import type { Command } from "commander";
import { type CourseOptions, positiveInteger, withCourseOptions } from "./options.ts";

export interface RaceOptions extends CourseOptions {
  text: string;
  pattern: string;
  references: boolean;
  exact?: boolean;
  jobs?: number;
  json?: boolean;
  out?: string;
}

export function register(program: Command): void {
  withCourseOptions(program.command("race").description("run your searches, and the references, on a real text"))
    .argument("[path...]", "your files, or their folder (default: this folder)")
    .requiredOption("--text <file>", "a text or FASTA file, gzipped or not")
    .requiredOption("--pattern <pattern>", "what to look for")
    .option("--no-references", "run your searches only")
    .option("--exact", "count comparisons on the whole of a long text, however slow")
    .option("--jobs <n>", "searches at once (default: one for each core)", positiveInteger)
    .option("--json", "print the results as JSON, and nothing else")
    .option("--out <path>", "write a page with the chart: a .html file, or a folder for race.html")
    .action(async (paths: string[], options: RaceOptions) => {
      const { runRace } = await import("../race/run-race.ts");
      await runRace(paths, options);
    });
}
