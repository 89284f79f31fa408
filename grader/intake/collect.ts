import { posix } from "node:path";
import { decodeText, normalizeLineEnds } from "../base/decode.ts";
import { compareText } from "../base/file-names.ts";
import type { Localized } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import { runtimeOf } from "../sandbox/runtimes/index.ts";
import { type Archive, openArchive, type RemainingLimits } from "./archive.ts";
import { isArchive, isClutter, isPlainText, isSource, sniffFormat } from "./file-kinds.ts";
import { inMebibytes, limits } from "./limits.ts";
import { aboutFile, localized } from "./messages.ts";
import type { Submission } from "./submission.ts";
import { causeOf, type FileItem, type Folder, type Item, Refusal } from "./tree.ts";

export interface ItemAtPath {
  item: Item;
  /** Where it stands in the submission. The empty path makes a folder or an archive the submission itself. */
  path: string;
}

interface Step extends ItemAtPath {
  folderDepth: number;
  archiveDepth: number;
}

export type Work = Omit<Submission, "id" | "name">;

/** Reads one student's code out of folders, archives and files. Whatever cannot be read becomes a problem. */
export function collect(roots: ItemAtPath[]): Promise<Work> {
  return new Collector().run(roots);
}

export async function readSourceText(file: FileItem): Promise<string> {
  if (file.size() > limits.sourceBytes)
    throw new Refusal(localized((m) => m.fileTooLarge(inMebibytes(limits.sourceBytes))));
  const bytes = await file.bytes();
  const format = sniffFormat(bytes);
  if (format) throw new Refusal(localized((m) => m.notText(format)));
  const text = normalizeLineEnds(decodeText(bytes));
  // Old Windows tools end a file with Ctrl-Z.
  return text.endsWith("\x1A") ? text.slice(0, -1) : text;
}

class Collector {
  private readonly files = new Map<string, SourceFile>();
  private readonly otherFiles: string[] = [];
  private readonly problems: Localized[] = [];
  private readonly archives: Archive[] = [];
  private readonly remaining: RemainingLimits = { entries: limits.entries, unpackedBytes: limits.unpackedBytes };
  private readonly steps: Step[] = [];
  private archivesTried = 0;
  private sourcesTried = 0;
  private sourceBytes = 0;

  async run(roots: ItemAtPath[]): Promise<Work> {
    for (const root of roots) this.steps.push({ ...root, folderDepth: 0, archiveDepth: 0 });
    let stopped: Localized | undefined;
    // Level by level, so that a limit cuts off what lies deepest.
    for (const [index, step] of this.steps.entries()) {
      stopped = this.limitPassed(index);
      if (stopped) break;
      await this.visit(step).catch((error) =>
        this.problems.push(aboutFile(step.path || step.item.name, causeOf(error))),
      );
    }
    for (const archive of this.archives) archive.close();

    const files = [...this.files.values()].sort((left, right) => compareText(left.path, right.path));
    const problems = this.problems.slice(0, limits.problems);
    const untold = this.problems.length - problems.length;
    if (untold > 0) problems.push(localized((m) => m.moreProblems(untold)));
    if (stopped) problems.push(stopped);
    if (files.length === 0 && problems.length === 0) problems.push(noCode(this.otherFiles));
    return { files, problems, otherFiles: this.otherFiles };
  }

  private limitPassed(visited: number): Localized | undefined {
    if (visited >= limits.entries) return localized((m) => m.stoppedAtEntries(limits.entries));
    if (this.sourcesTried <= limits.sourceFiles && this.sourceBytes <= limits.totalSourceBytes) return undefined;
    return localized((m) => m.stoppedAtSources(limits.sourceFiles, inMebibytes(limits.totalSourceBytes)));
  }

  private async visit(step: Step): Promise<void> {
    const { item, path } = step;
    if (item.kind === "refused") throw new Refusal(item.cause);
    if (item.kind === "folder") this.enter(item, step);
    else if (isArchive(item) || path === "") await this.unpack(item, step);
    else if (isSource(item.name)) await this.readSource(item, path);
    else this.otherFiles.push(path);
  }

  private enter(folder: Folder, { path, folderDepth, archiveDepth }: Step): void {
    if (folderDepth > limits.folderDepth) throw new Refusal(localized((m) => m.folderTooDeep(limits.folderDepth)));
    for (const item of folder.children()) {
      // Unpacked on Linux, a zip from Windows leaves names such as `src\name.ts`.
      const name = item.name.replaceAll("\\", "/").normalize("NFC");
      const isEscape = item.kind === "refused" && name.includes("/");
      if (!isEscape && name.split("/").some(isClutter)) continue;
      const inner = isEscape ? (path && `${path}/`) + name : posix.join(path, name.replace(/^\/+/, ""));
      this.steps.push({ item, path: inner, folderDepth: folderDepth + 1, archiveDepth });
    }
  }

  private async unpack(file: FileItem, step: Step): Promise<void> {
    if (step.archiveDepth >= limits.archiveDepth)
      throw new Refusal(localized((m) => m.nestedTooDeep(limits.archiveDepth)));
    if (++this.archivesTried > limits.archives) throw new Refusal(localized((m) => m.tooManyArchives(limits.archives)));
    const archive = await openArchive(file, this.remaining);
    this.archives.push(archive);
    this.enter(archive.root, { ...step, archiveDepth: step.archiveDepth + 1 });
  }

  private async readSource(file: FileItem, path: string): Promise<void> {
    const mayBeProse = isPlainText(file.name);
    // A long text file is something to search in, not code that is too large.
    const text = mayBeProse && file.size() > limits.sourceBytes ? "" : await this.charge(file);
    if (mayBeProse && !runtimeOf(file.name).files.readsAsCode(text)) {
      this.otherFiles.push(path);
      return;
    }
    const earlier = this.files.get(path);
    if (earlier && earlier.text !== text)
      this.problems.push(
        aboutFile(
          path,
          localized((m) => m.sameName),
        ),
      );
    this.files.set(path, { path, text });
  }

  private charge(file: FileItem): Promise<string> {
    this.sourcesTried++;
    if (file.size() <= limits.sourceBytes) this.sourceBytes += file.size();
    return readSourceText(file);
  }
}

function noCode(otherFiles: string[]): Localized {
  if (otherFiles.length === 0) return localized((m) => m.nothingSent);
  const shown = otherFiles.slice(0, 8).join(", ") + (otherFiles.length > 8 ? ", …" : "");
  return localized((m) => m.noCode(shown));
}
