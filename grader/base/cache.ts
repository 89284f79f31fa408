// The user's cache folder. Files are named after a digest of all that went into them, and may be deleted at any time.
import { mkdir } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { replaceFile } from "./files.ts";

function cacheFolder(): string {
  const { MOTIF_CACHE_DIR, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (MOTIF_CACHE_DIR) return MOTIF_CACHE_DIR;
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "motif", "Cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "motif");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "motif");
}

export function cachePath(name: string): string {
  return resolve(cacheFolder(), name);
}

export async function storeInCache(path: string, content: string | Buffer): Promise<void> {
  try {
    // Hidden cases are for the teacher's eyes, even on a shared machine.
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await replaceFile(path, content, { mode: 0o600, durable: false });
  } catch (error) {
    // A full or read-only disk only costs time.
    if (!(error instanceof Error && "syscall" in error)) throw error;
  }
}
