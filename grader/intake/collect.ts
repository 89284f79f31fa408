import { compareText } from "../base/file-names.ts";
import type { Localized } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import { runtimeOf } from "../sandbox/runtimes/index.ts";
import { isPlainText, isSource } from "./file-kinds.ts";
import { limits } from "./limits.ts";
import { localized } from "./messages.ts";
import { type Cause, problemsOf } from "./problems.ts";
import { type FoundSource, readSources } from "./read-sources.ts";
import type { Submission } from "./submission.ts";
import { type Found, type ItemAtPath, isHolder, Walk } from "./walk.ts";

export type { ItemAtPath };
export type Work = Omit<Submission, "id" | "name">;

const sameName = localized((m) => m.sameName);

/**
 * Reads one student's code out of folders, archives and files. Whatever cannot be read becomes a problem. Files named
 * after `exercises`, which are ids, are read first.
 */
export async function collect(roots: ItemAtPath[], exercises: string[] = []): Promise<Work> {
  const walk = new Walk();
  try {
    const found = await walk.list(roots);
    return workOf(found, await readSources(found.filter(mayBeCode), exercises));
  } finally {
    walk.close();
  }
}

function mayBeCode(found: Found): found is FoundSource {
  const { item, problem } = found;
  if (problem || item.kind !== "file" || isHolder(found) || !isSource(item.name)) return false;
  try {
    // A long text file is something to search in, not code that is too large.
    return !isPlainText(item.name) || item.size() <= limits.sourceBytes;
  } catch {
    // Reading it will give the cause.
    return true;
  }
}

function workOf(everything: Found[], texts: Map<Found, string>): Work {
  const byPath = new Map<string, SourceFile>();
  const otherFiles: string[] = [];
  const causes: Cause[] = [];
  for (const found of everything) {
    const { item, path, problem } = found;
    const text = texts.get(found);
    if (problem) causes.push({ path: path || item.name, cause: problem });
    else if (text !== undefined && (!isPlainText(item.name) || runtimeOf(item.name).files.readsAsCode(text))) {
      if ((byPath.get(path)?.text ?? text) !== text) causes.push({ path, cause: sameName });
      byPath.set(path, { path, text });
    } else if (!isHolder(found)) otherFiles.push(path);
  }
  const files = [...byPath.values()].sort((left, right) => compareText(left.path, right.path));
  const problems = problemsOf(causes);
  if (files.length === 0 && problems.length === 0) problems.push(noCode(otherFiles));
  return { files, problems, otherFiles };
}

function noCode(otherFiles: string[]): Localized {
  if (otherFiles.length === 0) return localized((m) => m.nothingSent);
  const shown = otherFiles.slice(0, 8).join(", ") + (otherFiles.length > 8 ? ", …" : "");
  return localized((m) => m.noCode(shown));
}
