import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { onTestFinished } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";

/** A temporary folder holding these files. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), "motif-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function motifIn(cwd: string, ...args: string[]) {
  const env = { LC_ALL: "C", NO_COLOR: "1" };
  return execa(process.execPath, [join(packageRoot, "dist", "motif.js"), ...args], { cwd, env, reject: false });
}

export const naiveSearch = `export function kmp(text, pattern) {
  const found = [];
  for (let i = 0; i + pattern.length <= text.length; i++) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(i);
  }
  return found;
}`;

export const skipsOverlaps = naiveSearch.replace("found.push(i);", "{ found.push(i); i += j - 1; }");
