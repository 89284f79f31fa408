// The seed of an output folder. It is remembered, so that a run without --seed draws the same hidden inputs.
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { UsageError } from "../../base/errors.ts";
import { readJsonFile } from "../../base/json-file.ts";
import type { Language } from "../../base/language.ts";
import { defaultSeed } from "../../judge/pack/packs.ts";
import { drawSeed } from "../shared/secret-seed.ts";
import { gradeMessages } from "./messages.ts";
import type { OutputFolder } from "./store/output-folder.ts";

export const seedFile = ".motif/seed.json";

const seedSchema = z.object({ version: z.literal(1), seed: z.string() });

async function remembered(path: string, language: Language): Promise<string | undefined> {
  const damaged = (): Error => new UsageError(gradeMessages[language].seedUnreadable(path));
  return (await readJsonFile(path, seedSchema, damaged))?.seed;
}

/** Call it before any verdict is saved: a folder with verdicts and no seed is one that used the public seed. */
export async function settleSeed(
  folder: OutputFolder,
  given: string | undefined,
  language: Language,
): Promise<{ seed: string; warnings: string[] }> {
  const path = join(folder.root, seedFile);
  const known = given === undefined ? await remembered(path, language) : undefined;
  const seed = given ?? known ?? (existsSync(folder.internal("results")) ? defaultSeed : drawSeed());
  if (known === undefined)
    await folder.writeInternal(path, `${JSON.stringify({ version: 1, seed })}\n`, { mode: 0o600 });
  return { seed, warnings: seed === defaultSeed && given === undefined ? [gradeMessages[language].publicSeed] : [] };
}
