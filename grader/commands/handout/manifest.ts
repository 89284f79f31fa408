// .motif/kit.json: what the last handout wrote, so that the next one can tell its own files from people's.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod";
import { UsageError } from "../../base/errors.ts";
import { undefinedIfAbsent } from "../../base/files.ts";
import { type Language, languages } from "../../base/language.ts";
import { kitFile } from "../../course/location.ts";
import { kitMessages } from "./messages.ts";

export const kitFormat = 1;
/** The grader and the public part of the course. Intake skips dot-folders, so a whole kit can be handed in. */
export const graderFolder = ".motif";
export const manifestPath = `${graderFolder}/${kitFile}`;

/** Contents by path in the kit, with forward slashes. */
export type KitFiles = Map<string, string | Buffer>;

const pathInKit = z.string().refine((path) => path.split("/").every((part) => !/^\.{0,2}$|[\\:]/.test(part)));

const manifestSchema = z.object({
  format: z.literal(kitFormat),
  language: z.enum(languages),
  exercises: z.array(z.string()),
  /** Each file's fingerprint, as it was written. */
  files: z.record(pathInKit, z.string()),
});

export type Manifest = z.infer<typeof manifestSchema>;

/** Blind to line ends, which Git may change on checkout. */
export function fingerprint(content: string | Buffer): string {
  const bytes = Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n");
  return createHash("sha256").update(bytes, "latin1").digest("hex").slice(0, 24);
}

/** Undefined where `folder` is not a kit yet. */
export async function readManifest(folder: string, language: Language): Promise<Manifest | undefined> {
  const path = join(folder, manifestPath);
  const bytes = await readFile(path).catch(undefinedIfAbsent);
  if (!bytes) return undefined;
  let stored: { format?: number } | undefined;
  try {
    stored = JSON.parse(new TextDecoder().decode(bytes));
    return manifestSchema.parse(stored);
  } catch {
    const say = kitMessages[language];
    throw new UsageError((stored?.format ?? 0) > kitFormat ? say.newerKit(path) : say.damagedManifest(path));
  }
}
