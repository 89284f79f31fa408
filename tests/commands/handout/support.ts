import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { execa } from "execa";
import { afterAll } from "vitest";
import { motifIn } from "../../support/searches.ts";

/** A folder that lasts for the test file. Its name has what trips careless quoting and globbing. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "motif é [1] ")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function handout(folder: string, ...args: string[]): Promise<string> {
  const { exitCode, stdout, stderr } = await motifIn(tmpdir(), "handout", folder, ...args);
  if (exitCode !== 0) throw new Error(stderr);
  return stdout;
}

/** Runs the kit's own copy of the grader. */
export function motifOf(kit: string, ...args: string[]) {
  return execa(process.execPath, [join(kit, ".motif", "dist", "motif.js"), ...args], { cwd: kit, reject: false });
}

export function read(...path: string[]): string {
  return readFileSync(join(...path), "utf8");
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
}
