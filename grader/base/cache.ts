// The user's cache folder. Files are named after a digest of all that went into them, and may be deleted at any time.
// Each starts with a seal, a digest of its name and content, so that a damaged one is taken for a missing one.
import { createHash } from "node:crypto";
import { readFileSync, statSync, utimesSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, isAbsolute, join, resolve } from "node:path";
import { pruneCache } from "./cache-pruning.ts";
import { replaceFile, unlessRefused } from "./files.ts";

/** In hexadecimal, with its line break. */
const sealLength = 65;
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

function sealOf(name: string, content: string | Buffer): string {
  return `${createHash("sha256").update(`${name}\n`).update(content).digest("hex")}\n`;
}

/** Undefined unless the file is just as `storeInCache` wrote it. */
export function readSealed(path: string): Buffer | undefined {
  const bytes = unlessRefused(() => readFileSync(path));
  const content = bytes?.subarray(sealLength);
  return content && bytes?.toString("latin1", 0, sealLength) === sealOf(basename(path), content) ? content : undefined;
}

/** Pruning goes by the time of an entry's last use. */
export function noteUse(path: string): void {
  const now = new Date();
  unlessRefused(() => now.getTime() - statSync(path).mtimeMs > day && utimesSync(path, now, now));
}

export function readCached(name: string): { path: string; content: Buffer } | undefined {
  const folder = cacheFolder();
  const path = folder && join(folder, name);
  const content = path && readSealed(path);
  if (!path || !content) return undefined;
  noteUse(path);
  return { path, content };
}

export async function storeInCache(name: string, content: string | Buffer): Promise<void> {
  const folder = cacheFolder();
  if (folder === undefined) return;
  try {
    // Hidden cases are for the teacher's eyes, even on a shared machine.
    await mkdir(folder, { recursive: true, mode: 0o700 });
    if (pruned.size < pruned.add(folder).size) pruneCache(folder);
    const sealed = Buffer.concat([Buffer.from(sealOf(name, content)), Buffer.from(content)]);
    await replaceFile(join(folder, name), sealed, { mode: 0o600, durable: false });
  } catch (error) {
    // A full or read-only disk only costs time.
    if (!(error instanceof Error && "syscall" in error)) throw error;
  }
}
