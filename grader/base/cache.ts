// The user's cache folder. Files are named after a digest of all that went into them, and may be deleted at any time.
import { statSync, utimesSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { pruneCache } from "./cache-pruning.ts";
import { errorCode, replaceFile, unlessRefused } from "./files.ts";
import { packageRoot } from "./installation.ts";
import { readSealed, sealed } from "./seal.ts";

/** The bundled course's entries, built with the package. It lies outside dist/, which kits carry. */
const prebuiltFolder = join(packageRoot, "prebuilt");
const day = 86_400_000;
const pruned = new Set<string>();

function usualFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "motif", "Cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "motif");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "motif");
}

/** Undefined for a user with no home folder. A relative path would lie in the current folder, which may be a student's. */
export function cacheFolder(): string | undefined {
  if (process.env.MOTIF_CACHE_DIR) return resolve(process.env.MOTIF_CACHE_DIR);
  const folder = unlessRefused(usualFolder);
  return folder !== undefined && isAbsolute(folder) ? folder : undefined;
}

/** Pruning goes by the time of an entry's last use. */
export function noteUse(path: string): void {
  const now = new Date();
  unlessRefused(() => now.getTime() - statSync(path).mtimeMs > day && utimesSync(path, now, now));
}

/** From the user's cache, else from what came with the package. */
export function readCached(name: string): Buffer | undefined {
  const folder = cacheFolder();
  const content = folder === undefined ? undefined : readSealed(join(folder, name));
  if (folder && content) noteUse(join(folder, name));
  return content ?? readSealed(join(prebuiltFolder, name));
}

export async function storeInCache(name: string, content: string | Buffer): Promise<void> {
  const folder = cacheFolder();
  if (folder === undefined) return;
  try {
    // Hidden cases are for the teacher's eyes, even on a shared machine.
    await mkdir(folder, { recursive: true, mode: 0o700 });
    if (pruned.size < pruned.add(folder).size) pruneCache(folder);
    await replaceFile(join(folder, name), sealed(name, content), { mode: 0o600, durable: false });
  } catch (error) {
    // A full or read-only disk only costs time.
    if (errorCode(error) === undefined) throw error;
  }
}
