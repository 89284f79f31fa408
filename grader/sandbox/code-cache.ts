// V8's compiled form of the compiler, which halves the time that a new subprocess needs for its first file.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { cachePath, storeInCache } from "../base/cache.ts";
import { buildStamp } from "../base/installation.ts";

let requested = false;

/** It is made by a process of its own that has seen no student's code, since every later sandbox will trust it. */
async function make(sandboxFolder: string, path: string): Promise<void> {
  const options = { extendEnv: false, encoding: "buffer", stripFinalNewline: false, reject: false } as const;
  const { failed, stdout } = await execa(process.execPath, [join(sandboxFolder, "warm-up.cjs")], options);
  if (!failed) await storeInCache(path, Buffer.from(stdout));
}

/** The file, if it is there; otherwise it is made in the background for the next run. */
export function codeCache(sandboxFolder: string): string | undefined {
  const path = cachePath(`compiler-${buildStamp().compiler}-${process.version}-${process.arch}.bin`);
  if (existsSync(path)) return path;
  if (!requested) void make(sandboxFolder, path);
  requested = true;
  return undefined;
}
