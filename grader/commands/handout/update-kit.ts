// Brings a folder up to date with a kit's files. Outside .motif/, only what is still as Motif wrote it may change.
import { existsSync } from "node:fs";
import { lstat, readdir, readFile, rm, rmdir } from "node:fs/promises";
import { join, posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { replaceFile, undefinedIfAbsent } from "../../base/files.ts";
import type { Language } from "../../base/language.ts";
import { answerExtensions, withoutAnswerExtension } from "../../sandbox/runtimes/index.ts";
import { fingerprint, graderFolder, type KitFiles, type Manifest, manifestPath } from "./manifest.ts";
import { kitMessages } from "./messages.ts";

function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === "." ? [] : [folder, ...foldersAbove(folder)];
}

/** A linked folder would carry writes and deletions out of the kit. */
async function refuseLinks(root: string, paths: string[], language: Language): Promise<void> {
  for (const folder of new Set(paths.flatMap(foldersAbove))) {
    const stats = await lstat(join(root, folder)).catch(undefinedIfAbsent);
    if (stats?.isSymbolicLink()) throw new UsageError(kitMessages[language].linkedFolder(join(root, folder)));
  }
}

/** Undefined where there is nothing. What is not a plain file matches no content. */
async function fingerprintAt(file: string): Promise<string | undefined> {
  const stats = await lstat(file).catch(undefinedIfAbsent);
  return stats && (stats.isFile() ? fingerprint(await readFile(file)) : "");
}

async function removeWithEmptyFolders(root: string, path: string): Promise<void> {
  await rm(join(root, path));
  for (const folder of foldersAbove(path)) {
    if ((await readdir(join(root, folder))).length > 0) return;
    await rmdir(join(root, folder));
  }
}

function isGraders(path: string): boolean {
  return path.startsWith(`${graderFolder}/`);
}

/** A student may have renamed the stub, to answer in another language. */
function isRenamed(file: string): boolean {
  const stem = withoutAnswerExtension(file);
  return stem !== file && answerExtensions.some((extension) => existsSync(stem + extension));
}

/** Gives the files that were left as they are although the kit's version of them has changed. */
export async function updateKit(
  root: string,
  files: KitFiles,
  heading: Omit<Manifest, "files">,
  previous?: Manifest,
): Promise<string[]> {
  const before = new Map(Object.entries(previous?.files ?? {}));
  await refuseLinks(root, [...files.keys(), ...before.keys()], heading.language);
  const save = (written: Map<string, string>): Promise<void> => {
    const manifest: Manifest = { ...heading, files: Object.fromEntries(written) };
    return replaceFile(join(root, manifestPath), `${JSON.stringify(manifest, null, 2)}\n`);
  };
  // From here on the folder is a kit, which the next run completes if this one is cut short.
  if (!previous) await save(before);

  const after = new Map<string, string>();
  const kept: string[] = [];
  for (const [path, content] of files) {
    const file = join(root, path);
    const [wanted, found] = [fingerprint(content), await fingerprintAt(file)];
    after.set(path, wanted);
    if (found === wanted) continue;
    if (isGraders(path) || (found === undefined ? !isRenamed(file) : found === before.get(path))) {
      await replaceFile(file, content, { mode: content.slice(0, 2).toString() === "#!" ? 0o755 : undefined });
    } else if (before.get(path) !== wanted) kept.push(path);
  }
  for (const [path, written] of before) {
    const found = files.has(path) ? undefined : await fingerprintAt(join(root, path));
    if (found && (found === written || isGraders(path))) await removeWithEmptyFolders(root, path);
  }
  await save(after);
  return kept;
}
