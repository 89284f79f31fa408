// V8's compiled form of the compiler, which halves the time that a new subprocess needs for its first file.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { cacheFolder, readCached, storeInCache } from "../base/cache.ts";
import { buildStamp } from "../base/installation.ts";

let requested = false;

/** It is made by a process of its own that has seen no student's code, since every later sandbox will trust it. */
async function make(sandboxFolder: string, name: string): Promise<void> {
  const options = { extendEnv: false, encoding: "buffer", stripFinalNewline: false, reject: false } as const;
  const { failed, stdout } = await execa(process.execPath, [join(sandboxFolder, "warm-up.cjs")], options);
  if (!failed) await storeInCache(name, Buffer.from(stdout));
}

function cacheName(): string {
  return `compiler-${buildStamp().compiler}-${process.version}-${process.arch}.bin`;
}

/** The file, if it is there. The subprocess checks its seal. */
export function codeCachePath(): string | undefined {
  const folder = cacheFolder();
  const path = folder && join(folder, cacheName());
  return path && existsSync(path) ? path : undefined;
}

/** Makes the file in the background, for the next run, if it is missing or damaged. */
export function ensureCodeCache(sandboxFolder: string): void {
  if (requested || cacheFolder() === undefined) return;
  requested = true;
  if (!readCached(cacheName())) void make(sandboxFolder, cacheName());
}
