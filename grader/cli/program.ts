// Reads the command line, runs the command, and sets the exit code.
import { Command, CommanderError } from "commander";
import { describeError, UsageError } from "../base/errors.ts";
import { packageVersion } from "../base/installation.ts";
import { visible } from "../base/text.ts";
import { CourseError } from "../course/course.ts";
import { register as check } from "./check.ts";
import { exitCodes } from "./exit-codes.ts";
import { register as exporter } from "./export.ts";
import { register as grade } from "./grade.ts";
import { register as handout } from "./handout.ts";
import { register as init } from "./init.ts";
import { commandLanguage, help, translateCommander } from "./language.ts";
import { register as list } from "./list.ts";
import { register as newExercise } from "./new.ts";
import { register as race } from "./race.ts";
import { register as show } from "./show.ts";
import { register as term } from "./term.ts";
import { register as trace } from "./trace.ts";
import { register as verify } from "./verify.ts";
import { register as worker } from "./worker.ts";

// Commander quotes a misspelt option whole, so the password of a Redis URL is taken out of its errors.
const program = new Command("motif")
  .description(help("Grades algorithm exercises in TypeScript and JavaScript: the answers, the rules and the cost."))
  .version(packageVersion())
  .showHelpAfterError(help("(add --help for usage)"))
  .configureOutput({
    outputError: (text, write) => write(translateCommander(text).replace(/(rediss?:\/\/).*@/gi, "$1…@")),
  })
  .configureHelp({ styleTitle: translateCommander, styleDescriptionText: translateCommander })
  .exitOverride()
  .addHelpText(
    "after",
    `
${help("Exit codes:")}
  0  ${help("done; for check and verify, everything passed")}
  1  ${help("something did not pass")}
  2  ${help("wrong usage or unreadable input")}
  3  ${help("a fault of the grader")}`,
  );

for (const register of [
  check,
  grade,
  term,
  handout,
  list,
  show,
  trace,
  race,
  exporter,
  init,
  newExercise,
  verify,
  worker,
])
  register(program);

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitCodes.done : exitCodes.usage;
  } else {
    const expected = error instanceof UsageError || error instanceof CourseError;
    const cause = error instanceof UsageError ? error.messageIn(commandLanguage()) : describeError(error);
    const text = expected ? cause : `internal error\n${error instanceof Error ? error.stack : error}`;
    console.error(`motif: ${visible(text, true)}`);
    process.exitCode = expected ? exitCodes.usage : exitCodes.graderFault;
  }
}
