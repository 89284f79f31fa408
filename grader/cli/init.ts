import type { Command } from "commander";
import type { Language } from "../base/language.ts";
import { help, settleLanguage } from "./language.ts";
import { languageOption } from "./options.ts";

export function register(program: Command): void {
  program
    .command("init")
    .description(help("start a course of your own"))
    .argument("[dir]", help("its folder (default: this one)"))
    .option("--types", help("in an existing course, only show editors where Motif's types are"))
    .addOption(languageOption())
    .action(async (folder: string | undefined, { types, lang }: { types?: boolean; lang?: Language }) => {
      const { runInit } = await import("../commands/init/run-init.ts");
      runInit({ folder: folder ?? ".", language: settleLanguage(lang), typesOnly: types });
    });
}
