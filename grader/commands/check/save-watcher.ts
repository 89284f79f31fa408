// Notices that a student's work has changed. Events only say when to look: what counts is what the files hold, so
// renames need no special care, and looking at intervals too covers file systems that send no events.
import { statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type FSWatcher, watch } from "chokidar";
import { digest } from "../../base/digest.ts";
import { UsageError } from "../../base/errors.ts";
import { isClutter } from "../../intake/file-kinds.ts";

import type { Submission } from "../../intake/submission.ts";

const pollMs = 400;
/** One save is several events. */
const settleMs = 5;
/** How long an editor may leave a file absent or empty in the middle of a save. */
const graceMs = 200;

/** The work, or why it cannot be read at the moment. */
export type WorkOrError = Submission | UsageError;

function contentOf(reading: WorkOrError): string {
  return reading instanceof UsageError ? reading.message : digest(reading.files, reading.problems);
}

/** A file has just gone, or has just become or appeared empty. */
function mayBeMidSave(before: WorkOrError, after: WorkOrError): boolean {
  if (after instanceof UsageError) return !(before instanceof UsageError);
  const known = new Map(before instanceof UsageError ? [] : before.files.map(({ path, text }) => [path, text]));
  const present = new Set(after.files.map(({ path }) => path));
  const gone = [...known.keys()].some((path) => !present.has(path));
  return gone || after.files.some(({ path, text }) => text === "" && known.get(path) !== "");
}

export class SaveWatcher {
  private readonly watchers: FSWatcher[] = [];
  private signalled = false;
  private wake?: () => void;
  private readMs = 0;

  constructor(
    paths: string[],
    private readonly readWork: () => Promise<Submission>,
  ) {
    const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
    // A watch on a file would end with the file that a rename replaces.
    for (const folder of new Set(paths.filter((path) => !isFolder(path)).map(dirname))) this.listen(folder, 0);
    for (const folder of paths.filter(isFolder)) this.listen(folder, 8);
  }

  /** Waits until the work differs from `known`. */
  async next(known: WorkOrError): Promise<WorkOrError> {
    const content = contentOf(known);
    for (;;) {
      await this.pause();
      let reading = await this.read();
      if (mayBeMidSave(known, reading)) reading = await sleep(graceMs).then(() => this.read());
      if (contentOf(reading) !== content) return reading;
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.watchers.map((watcher) => watcher.close()));
  }

  private async read(): Promise<WorkOrError> {
    const start = performance.now();
    try {
      return await this.readWork();
    } catch (error) {
      if (error instanceof UsageError) return error;
      // A file can vanish between two calls to the system.
      if (error instanceof Error && "syscall" in error) return new UsageError(error.message);
      throw error;
    } finally {
      this.readMs = performance.now() - start;
    }
  }

  private async pause(): Promise<void> {
    if (!this.signalled) {
      await new Promise<void>((resume) => {
        // A large or slow folder is read less often.
        const timer = setTimeout(resume, Math.max(pollMs, 10 * this.readMs));
        this.wake = (): void => {
          clearTimeout(timer);
          resume();
        };
      });
    }
    await sleep(settleMs);
    this.signalled = false;
  }

  private listen(folder: string, depth: number): void {
    const root = resolve(folder);
    const ignored = (path: string): boolean => relative(root, path).split(sep).some(isClutter);
    const signal = (): void => {
      this.signalled = true;
      this.wake?.();
    };
    const watcher = watch(root, { ignored, depth, ignoreInitial: true, followSymlinks: false })
      // Raw events come at once; the others are held back to be merged.
      .on("raw", signal)
      // Such as the system's limit on watches. Polling goes on.
      .on("error", () => {});
    this.watchers.push(watcher);
  }
}
