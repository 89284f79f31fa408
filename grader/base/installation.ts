import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** This file runs from grader/ in tests and from dist/ or dist/chunks/ once bundled. */
function findRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/** The folder that holds Motif's package.json, dist/, templates/ and the bundled course. */
export const packageRoot: string = findRoot();

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version;
}

/** Digests of this build: `judging` covers what decides a verdict, `sources` all of the code, `compiler` its bundle. */
export function buildStamp(): { judging: string; sources: string; compiler: string } {
  return JSON.parse(readFileSync(join(packageRoot, "dist", "build.json"), "utf8"));
}
