// A copy of each submission that was graded, so that a later download can join a class without the earlier ones.
import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { digest } from "../../../base/digest.ts";
import { undefinedIfAbsent } from "../../../base/files.ts";
import type { Work } from "../../../intake/collect.ts";
import type { OutputFolder } from "./output-folder.ts";

function contentOf({ files, problems, otherFiles }: Work): Work {
  return { files, problems, otherFiles };
}

/** Names the copy, and is its checksum. */
export function workDigest(work: Work): string {
  return digest(contentOf(work));
}

function fileOf(out: string, name: string): string {
  return join(out, ".motif", "work", `${name}.json`);
}

/** Undefined where the copy is gone or damaged. */
export async function loadWork(out: string, name: string): Promise<Work | undefined> {
  try {
    const work = JSON.parse(await readFile(fileOf(out, name), "utf8"));
    return workDigest(work) === name ? work : undefined;
  } catch {
    return undefined;
  }
}

export async function saveWork(folder: OutputFolder, work: Work): Promise<string> {
  const name = workDigest(work);
  if (!(await loadWork(folder.root, name)))
    await folder.writeInternal(fileOf(folder.root, name), JSON.stringify(contentOf(work)));
  return name;
}

export async function removeOtherWork(folder: OutputFolder, wanted: string[]): Promise<void> {
  const kept = new Set(wanted.map((name) => `${name}.json`));
  for (const name of (await readdir(folder.internal("work")).catch(undefinedIfAbsent)) ?? []) {
    if (!kept.has(name)) await rm(folder.internal("work", name), { force: true });
  }
}
