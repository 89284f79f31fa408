// V8's compiled form of the compiler, which halves the time that a new subprocess needs for its first file.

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

/** The file, if it is there and whole, since V8 crashes on a damaged one. Otherwise it is made for the next run. */
export function codeCache(sandboxFolder: string): string | undefined {
  const name = `compiler-${buildStamp().compiler}-${process.version}-${process.arch}.bin`;
  const path = readCached(name)?.path;
  if (path || requested || cacheFolder() === undefined) return path;
  requested = true;
  void make(sandboxFolder, name);
  return undefined;
}
