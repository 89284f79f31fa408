import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Handlebars from "handlebars";
import { describeError, UsageError } from "../../base/errors.ts";
import { packageRoot } from "../../base/installation.ts";
import type { Language } from "../../base/language.ts";
import { commandMessages } from "./messages.ts";

export function render(template: string, values: Record<string, string>): string {
  const source = readFileSync(join(packageRoot, "templates", "course", `${template}.hbs`), "utf8");
  return Handlebars.compile(source, { noEscape: true, strict: true })(values);
}

export function write(path: string, text: string, language: Language): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UsageError(commandMessages[language].writeFailed(path, describeError(error)));
  }
}
