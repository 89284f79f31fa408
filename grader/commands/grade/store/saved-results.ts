// One file for each student: a line with the format's version and a checksum, then the verdicts as JSON.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { digest } from "../../../base/digest.ts";
import { undefinedIfAbsent } from "../../../base/files.ts";
import type { Replay } from "../../../judge/replay/replay.ts";
import type { ExerciseResult } from "../../../judge/result.ts";
import type { OutputFolder } from "./output-folder.ts";

export interface SavedExercise {
  /** Stands for all that the verdict depends on; null after a grader error, so that the next run tries again. */
  key: string | null;
  result: ExerciseResult;
  replay?: Replay;
}

/** Verdicts only: points, manual marks and penalties are applied afresh by every run. */
export interface SavedStudent {
  /** Stands for the whole submission and the whole run; null after a grader error. */
  key: string | null;
  problems: string[];
  unplaced: string[];
  exercises: SavedExercise[];
}

function heading(body: Uint8Array): string {
  return JSON.stringify({ version: 1, sha256: createHash("sha256").update(body).digest("hex") });
}

function fileOf(folder: OutputFolder, id: string): string {
  return folder.internal("results", `${digest(id)}.jsonl`);
}

/** A file that is damaged, or of another version, counts as work not yet done. */
export async function loadSaved(folder: OutputFolder, id: string): Promise<SavedStudent | undefined> {
  const bytes = await readFile(fileOf(folder, id)).catch(undefinedIfAbsent);
  if (!bytes) return undefined;
  const lineEnd = bytes.indexOf("\n");
  const body = bytes.subarray(lineEnd + 1);
  return bytes.toString("utf8", 0, lineEnd) === heading(body) ? JSON.parse(body.toString()) : undefined;
}

export function save(folder: OutputFolder, id: string, student: SavedStudent): Promise<void> {
  const body = Buffer.from(`${JSON.stringify(student)}\n`);
  return folder.writeInternal(fileOf(folder, id), Buffer.concat([Buffer.from(`${heading(body)}\n`), body]));
}
