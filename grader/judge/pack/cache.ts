// Packs are kept between runs under a digest of all that went into them. The cache may be deleted at any time.
import { mkdir, readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";

function cacheFolder(): string {
  const { MOTIF_CACHE_DIR, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (MOTIF_CACHE_DIR) return MOTIF_CACHE_DIR;
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "motif", "Cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "motif");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "motif");
}

/** A cache that cannot be read or written only costs time. */
export async function cached<Value>(key: string, build: () => Promise<Value>): Promise<Value> {
  try {
    return JSON.parse(await readFile(join(cacheFolder(), `${key}.json`), "utf8"));
  } catch {
    const value = await build();
    await store(key, value).catch(() => {});
    return value;
  }
}

async function store(key: string, value: unknown): Promise<void> {
  const { default: writeAtomically } = await import("write-file-atomic");
  // Hidden cases are for the teacher's eyes, even on a shared machine.
  await mkdir(cacheFolder(), { recursive: true, mode: 0o700 });
  await writeAtomically(join(cacheFolder(), `${key}.json`), JSON.stringify(value), { fsync: false, mode: 0o600 });
}
