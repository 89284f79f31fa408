// The folder given to --out: one run at a time, whole files only, and nobody else's file replaced.
import { existsSync } from "node:fs";
import { lstat, mkdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { digest } from "../../../base/digest.ts";
import { UsageError } from "../../../base/errors.ts";
import {
  type Content,
  hashFile,
  renamePatiently,
  undefinedIfAbsent,
  type WriteOptions,
  writeDraft,
} from "../../../base/files.ts";
import type { Language } from "../../../base/language.ts";
import { commandMessages } from "../../shared/messages.ts";
import { acquireLock, type Lock } from "./lock.ts";
import { logLine, WriteLog, type WrittenFile } from "./write-log.ts";

type Found = WrittenFile | "nothing" | "edited" | "foreign";

export class OutputFolder {
  /** Files of Motif's that someone had edited, and the names they are kept under. */
  readonly setAside: { path: string; keptAs: string }[] = [];
  private readonly current = new Map<string, WrittenFile>();

  private constructor(
    readonly root: string,
    private readonly language: Language,
    private readonly lock: Lock,
    private readonly writeLog: WriteLog,
  ) {}

  static async open(root: string, language: Language): Promise<OutputFolder> {
    const lock = await acquireLock(join(root, ".motif", "runs"));
    if (!lock) throw new UsageError(commandMessages[language].folderInUse(root));
    const folder = new OutputFolder(root, language, lock, await WriteLog.read(join(root, ".motif", "written.jsonl")));
    await rm(folder.internal("drafts"), { recursive: true, force: true });
    await mkdir(folder.internal("drafts"));
    return folder;
  }

  /** A path under .motif/, which is Motif's alone. */
  internal(...parts: string[]): string {
    return join(this.root, ".motif", ...parts);
  }

  async writeInternal(file: string, content: Content, options?: WriteOptions): Promise<void> {
    await this.moveIntoPlace((await writeDraft(this.internal("drafts"), content, options)).path, file);
  }

  /** Refuses before any work is done, rather than after it. */
  async claim(paths: string[]): Promise<void> {
    for (const path of paths) {
      if (this.writeLog.versionsOf(path).length === 0) this.refuseForeign(path, await this.inspect(path));
    }
  }

  /** Calls `render` only if the file is not already there as it was made from `key`. */
  async write(path: string, key: string, render: () => Content | Promise<Content>): Promise<void> {
    const found = await this.inspect(path);
    this.refuseForeign(path, found);
    if (typeof found === "object" && found.key === key) {
      this.current.set(path, found);
      return;
    }
    const draft = await writeDraft(this.internal("drafts"), await render());
    const { size, mtimeMs: modified } = await stat(draft.path);
    const entry: WrittenFile = { version: 1, path, key, hash: draft.hash, size, modified };
    if (found === "edited") await this.moveAside(path);
    this.writeLog.add(entry);
    await this.moveIntoPlace(draft.path, join(this.root, path));
    this.current.set(path, entry);
  }

  /** For content that is already at hand, and so is its own key. */
  writeReady(path: string, content: string | Uint8Array): Promise<void> {
    return this.write(path, digest(content), () => content);
  }

  /** A form for the teacher to fill in: once they have, it is left alone. */
  async offer(path: string, key: string, render: () => Content): Promise<void> {
    if (!(await this.holdsOthersWork(path))) await this.write(path, key, render);
  }

  async holdsOthersWork(path: string): Promise<boolean> {
    const found = await this.inspect(path);
    return found === "edited" || found === "foreign";
  }

  /** Deletes what earlier runs wrote and this one did not, so that no outdated worksheet gets uploaded. */
  async removeOutdated(): Promise<void> {
    for (const path of this.writeLog.paths()) {
      if (!this.current.has(path) && typeof (await this.inspect(path)) === "object") await rm(join(this.root, path));
    }
    await this.writeInternal(this.writeLog.file, [...this.current.values()].map(logLine).join(""));
  }

  setAsideWarnings(): string[] {
    return this.setAside.map(({ path, keptAs }) => commandMessages[this.language].setAside(path, keptAs));
  }

  close(): void {
    this.lock.release();
  }

  private async inspect(path: string): Promise<Found> {
    const file = join(this.root, path);
    const stats = await lstat(file).catch(undefinedIfAbsent);
    if (!stats) return "nothing";
    const versions = this.writeLog.versionsOf(path);
    if (versions.length === 0 || !stats.isFile()) return "foreign";
    // Some file systems keep times to 2 seconds: with several versions, only the content tells which is there.
    const [latest] = versions;
    if (versions.length === 1 && latest.size === stats.size && latest.modified === stats.mtimeMs) return latest;
    const hash = await hashFile(file);
    const same = versions.find((version) => version.hash === hash);
    return same ? { ...same, modified: stats.mtimeMs } : "edited";
  }

  private refuseForeign(path: string, found: Found): void {
    if (found === "foreign") throw new UsageError(commandMessages[this.language].foreignFile(join(this.root, path)));
  }

  private async moveAside(path: string): Promise<void> {
    const { dir, name, ext } = parse(join(this.root, path));
    let keptAs = join(dir, `${name}.edited${ext}`);
    for (let count = 2; existsSync(keptAs); count++) keptAs = join(dir, `${name}.edited-${count}${ext}`);
    await rename(join(this.root, path), keptAs);
    this.setAside.push({ path: join(this.root, path), keptAs });
  }

  private async moveIntoPlace(draft: string, file: string): Promise<void> {
    if (!this.lock.held()) throw new UsageError(commandMessages[this.language].folderInUse(this.root));
    await mkdir(dirname(file), { recursive: true });
    await renamePatiently(draft, file);
  }
}
