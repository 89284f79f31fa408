import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { describeError, UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { commandMessages } from "./messages.ts";

/** `out` is the page's own path where it ends in .html, else a folder to hold `name`. Gives the path written. */
export async function writePage(out: string, name: string, html: string, language: Language): Promise<string> {
  const path = /\.html?$/i.test(out) ? out : join(out, name);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, html);
  } catch (error) {
    throw new UsageError(commandMessages[language].writeFailed(path, describeError(error)));
  }
  return path;
}
