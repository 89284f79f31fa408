import { type Command, Option } from "commander";
import { type CourseOptions, withCourse } from "./options.ts";

export interface TraceOptions extends CourseOptions {
  text?: string;
  pattern?: string[];
  arg?: string[];
  args?: string;
  function?: string;
  out?: string;
}

export function register(program: Command): void {
  const collect = (value: string, values: string[] = []): string[] => [...values, value];
  withCourse(program.command("trace").description("replay your code on one input, beside the reference"))
    .argument("<id>", "the exercise, as `motif list` names it")
    .argument("[path...]", "your files, or their folder (default: this folder)")
    .option("--text <text>", "the text")
    .option("--pattern <pattern>", "the pattern; may be repeated where the function takes several", collect)
    .option("--arg <name=value>", "any other argument: a string as it is, anything else in JSON", collect)
    .addOption(new Option("--args <json>", "all the arguments, as a JSON array").conflicts(["text", "pattern", "arg"]))
    .option("--function <name>", "which function, where the exercise has several")
    .option("--out <path>", "write a page to step through: a .html file, or a folder for trace.html")
    .addHelpText("after", "\nWithout an input, it takes the statement's first example.")
    .action(async (id: string, paths: string[], options: TraceOptions) => {
      const { runTrace } = await import("../replay/run-trace.ts");
      await runTrace(id, paths, options);
    });
}
