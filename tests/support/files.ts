import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll, onTestFinished } from "vitest";

/** Its name has what trips careless quoting and globbing. */
function temporaryFolder(removeWhen): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "motif é [1] ")));
  removeWhen(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Lasts for one test. */
export const scratchFolder = () => temporaryFolder(onTestFinished);

/** Lasts for the test file. */
export const sharedFolder = () => temporaryFolder(afterAll);

/** A name that ends with a slash is an empty folder. */
export function writeTree(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(path, content);
  }
  return root;
}

export const folderWith = (files) => writeTree(scratchFolder(), files);

export function inFolder(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}

export const read = (...path) => readFileSync(join(...path), "utf8");

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
}
