import type { SourceFile } from "../base/source-file.ts";
import type { Replay } from "./replay/replay.ts";
import type { ExerciseResult } from "./result.ts";

/** The files that a student's page quotes: those that a result or a replay points at. */
export function shownFiles(files: SourceFile[], results: ExerciseResult[], replays: Replay[]): SourceFile[] {
  const shown = new Set([
    ...results.flatMap(({ file, location, warnings = [] }) => [file, location?.file, ...warnings.map((at) => at.file)]),
    ...replays.flatMap(({ places }) => places.map(({ file }) => file)),
  ]);
  return files.filter(({ path }) => shown.has(path)).map(({ path, text }) => ({ path, text }));
}
