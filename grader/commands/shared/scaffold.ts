import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Handlebars from "handlebars";
import { describeError, UsageError } from "../../base/errors.ts";
import { packageRoot } from "../../base/installation.ts";
import type { Language } from "../../base/language.ts";
import { authoringMessages } from "./scaffold-messages.ts";

export function render(template: string, values: Record<string, string>): string {
  const source = readFileSync(join(packageRoot, "templates", "course", `${template}.hbs`), "utf8");
  return Handlebars.compile(source, { noEscape: true, strict: true })(values);
}

export function write(path: string, text: string, language: Language): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UsageError(authoringMessages[language].cannotWrite(path, describeError(error)));
  }
}

/** A course need not install Motif, so its tsconfig.json reaches this installation's types through one ignored file. */
export function linkTypes(folder: string, language: Language): void {
  const built = join(packageRoot, "dist", "types", "grader");
  const api = join(existsSync(built) ? built : join(packageRoot, "grader"), "index.js").replaceAll("\\", "/");
  write(join(folder, ".motif", "api.d.ts"), `export * from ${JSON.stringify(api)};\n`, language);
}
