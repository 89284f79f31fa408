import { createHash, randomUUID } from "node:crypto";
import { createReadStream, type Stats } from "node:fs";
import { mkdir, open, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** Whole, or in pieces where it grows with the class. */
export type Content = string | Uint8Array | ((write: (piece: string | Uint8Array) => Promise<void>) => Promise<void>);

export interface WriteOptions {
  mode?: number;
  /** Whether to wait until the disk has it, as by default. A cache can do without. */
  durable?: boolean;
}

export interface Draft {
  path: string;
  hash: string;
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function undefinedIfAbsent(error: unknown): undefined {
  if (errorCode(error) !== "ENOENT") throw error;
  return undefined;
}

/** Undefined where the system refuses, for work that can be done without. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

export function statIfPresent(path: string): Promise<Stats | undefined> {
  return stat(path).catch(undefinedIfAbsent);
}

export async function hashFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const piece of createReadStream(path)) hash.update(piece);
  return hash.digest("hex");
}

/** Writes a complete file under a new name in `folder`. Renaming it into place is then atomic. */
export async function writeDraft(
  folder: string,
  content: Content,
  { mode, durable = true }: WriteOptions = {},
): Promise<Draft> {
  const path = join(folder, `${randomUUID()}.part`);
  const hash = createHash("sha256");
  const file = await open(path, "wx", mode);
  const write = (piece: string | Uint8Array): Promise<void> => {
    hash.update(piece);
    return file.writeFile(piece);
  };
  try {
    await (typeof content === "function" ? content(write) : write(content));
    if (durable) await file.datasync();
    await file.close();
  } catch (error) {
    await file.close();
    await rm(path, { force: true });
    throw error;
  }
  return { path, hash: hash.digest("hex") };
}

/** On Windows, a virus scanner or an indexer holds a new file for a moment. */
export async function renamePatiently(from: string, to: string, tries = 10): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (tries === 1 || !["EPERM", "EBUSY", "EACCES"].includes(errorCode(error) ?? "")) throw error;
    await sleep(100);
    await renamePatiently(from, to, tries - 1);
  }
}

/** The file is at every moment either whole as it was, or whole as it should be. */
export async function replaceFile(path: string, content: Content, options?: WriteOptions): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const draft = await writeDraft(dirname(path), content, options);
  try {
    await renamePatiently(draft.path, path);
  } finally {
    await rm(draft.path, { force: true });
  }
}
