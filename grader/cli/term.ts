import { type Command, Option } from "commander";
import type { TermRequest } from "../commands/term/run-term.ts";
import { help } from "./language.ts";
import { languageOption, positiveNumber } from "./options.ts";

async function term(folders: string[], options: Omit<TermRequest, "folders">): Promise<void> {
  const { runTerm } = await import("../commands/term/run-term.ts");
  await runTerm({ ...options, folders });
}

export function register(program: Command): void {
  const absent = new Option("--absent <rule>", help("what an assignment with no work does to a student's term mark"));
  program
    .command("term")
    .description(help("merge the marks of several assignments, with weights"))
    .argument("<folder...>", help("the --out folder of each assignment, as lab1 or, with a weight, lab1=2"))
    .requiredOption("--out <dir>", help("where to write term.csv and term.html"))
    .option(
      "--out-of <n>",
      help("scale term marks to this (default: the assignments' common scale, else 100)"),
      positiveNumber,
    )
    .addOption(absent.choices(["blank", "zero", "skip"]).default("blank"))
    .option(
      "--excuse <folder=student>",
      help("leave one assignment out of one student's mean; may be repeated"),
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(languageOption())
    .addHelpText("after", help("\nExample:\n  motif term lab1 lab2 exam=2 --out term"))
    .action(term);
}
