// Where the subprocess finds its code. Node's permission flags match paths as text, so the path must be a plain one.
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { cacheFolder, noteUse } from "../base/cache.ts";
import { unlessRefused } from "../base/files.ts";
import { buildStamp, packageRoot } from "../base/installation.ts";

function isCopyOf(folder: string, copy: string): boolean {
  const same = (name: string): boolean => readFileSync(join(folder, name)).equals(readFileSync(join(copy, name)));
  return unlessRefused(() => readdirSync(folder).every(same)) ?? false;
}

/** A whole copy of `folder` in the user's cache, made again whenever it differs. */
export function cachedCopy(folder: string): string {
  const copy = join(cacheFolder() ?? tmpdir(), `sandbox-${buildStamp().judging}`);
  if (isCopyOf(folder, copy)) {
    noteUse(copy);
    return realpathSync(copy);
  }
  mkdirSync(dirname(copy), { recursive: true, mode: 0o700 });
  const draft = mkdtempSync(`${copy}-`);
  try {
    for (const name of readdirSync(folder)) copyFileSync(join(folder, name), join(draft, name));
    rmSync(copy, { recursive: true, force: true });
    renameSync(draft, copy);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another run may have got there first.
    if (!isCopyOf(folder, copy)) throw error;
  }
  return realpathSync(copy);
}

export function sandboxFolder(): string {
  const folder = realpathSync(join(packageRoot, "dist", "sandbox"));
  // On Windows the flags grant nothing under \\server\share.
  return folder.startsWith("\\\\") ? cachedCopy(folder) : folder;
}
