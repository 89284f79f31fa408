import { type Command, Option } from "commander";
import type { TraceInput, TraceRequest } from "../commands/trace/request.ts";
import { help } from "./language.ts";
import { type CourseOptions, findExercise, resolveCourseOptions, withCourse } from "./options.ts";

export function register(program: Command): void {
  const collect = (value: string, values: string[] = []): string[] => [...values, value];
  withCourse(program.command("trace").description(help("replay your code on one input, beside the reference")))
    .argument("<id>", help("the exercise, as `motif list` names it"))
    .argument("[path...]", help("your files, or their folder (default: this folder)"))
    .option("--text <text>", help("the text"))
    .option("--pattern <pattern>", help("the pattern; may be repeated where the function takes several"), collect)
    .option("--arg <name=value>", help("any other argument: a string as it is, anything else in JSON"), collect)
    .addOption(
      new Option("--args <json>", help("all the arguments, as a JSON array")).conflicts(["text", "pattern", "arg"]),
    )
    .option("--function <name>", help("which function, where the exercise has several"))
    .option("--out <path>", help("write a page to step through: a .html file, or a folder for trace.html"))
    .addHelpText("after", help("\nWithout an input, it takes the statement's first example."))
    .action(
      async (
        id: string,
        paths: string[],
        options: CourseOptions & TraceInput & Pick<TraceRequest, "function" | "out">,
      ) => {
        const { course, language } = await resolveCourseOptions(options, paths);
        const { runTrace } = await import("../commands/trace/run-trace.ts");
        await runTrace({ ...options, course, exercise: findExercise(course, id, language), language, paths });
      },
    );
}
