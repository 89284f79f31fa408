// Where the subprocess finds its code. Node's permission flags match paths as text, so the path must be a plain one.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { cachePath } from "../base/cache.ts";
import { buildStamp, packageRoot } from "../base/installation.ts";

/** A whole copy of `folder` in the user's cache, made once for each build. */
export function cachedCopy(folder: string): string {
  const copy = cachePath(`sandbox-${buildStamp().judging}`);
  if (existsSync(copy)) return realpathSync(copy);
  mkdirSync(dirname(copy), { recursive: true, mode: 0o700 });
  const draft = mkdtempSync(`${copy}-`);
  try {
    for (const name of readdirSync(folder)) copyFileSync(join(folder, name), join(draft, name));
    renameSync(draft, copy);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another run may have got there first.
    if (!existsSync(copy)) throw error;
  }
  return realpathSync(copy);
}

export function sandboxFolder(): string {
  const folder = realpathSync(join(packageRoot, "dist", "sandbox"));
  // On Windows the flags grant nothing under \\server\share.
  return folder.startsWith("\\\\") ? cachedCopy(folder) : folder;
}
