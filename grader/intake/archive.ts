import type { Localized } from "../base/language.ts";
import { type ArchiveAllowances, OverLimit } from "./allowance.ts";
import { type ArchiveEntry, ArchiveTree } from "./archive-tree.ts";
import { isArchiveName, isClutter, isSource, sniffFormat, withoutArchiveExtension } from "./file-kinds.ts";
import { limits } from "./limits.ts";
import { localized } from "./messages.ts";
import { type FileItem, type Folder, type RandomAccess, Refusal } from "./tree.ts";

export interface Archive {
  root: Folder;
  /** The limit at which the listing stopped. The root holds what came before. */
  cutShort?: Localized;
  close(): void;
}

/** What is wanted of an archive. */
export interface Interest {
  /** The folders that are not listed. */
  skips(name: string): boolean;
  /** The files that may be read later. */
  reads(path: string, size: number): boolean;
}

const studentsCode: Interest = {
  skips: isClutter,
  reads: (path, size) =>
    !path.split(/[/\\]/).some((name) => name !== "." && isClutter(name)) &&
    (isArchiveName(path) || (size <= limits.sourceBytes && isSource(path))),
};

/** Shows a zip or a tar archive as a folder, and writes nothing to disk. A file with no `open` is loaded whole. */
export async function openArchive(
  file: FileItem,
  allowances: ArchiveAllowances,
  { skips, reads }: Interest = studentsCode,
): Promise<Archive> {
  const access = file.open?.() ?? inMemory(await file.bytes());
  const tree = new ArchiveTree(skips, allowances.held);
  let cutShort: Localized | undefined;
  try {
    for await (const entry of await listEntries(access, allowances, reads)) {
      allowances.entries.spend(1);
      tree.add(entry);
    }
  } catch (error) {
    if (error instanceof OverLimit) cutShort = error.reason;
    else {
      access.close();
      throw error instanceof Refusal ? error : new Refusal(localized((m) => m.damagedArchive));
    }
  }
  return { root: tree.root(withoutArchiveExtension(file.name)), cutShort, close: access.close };
}

function inMemory(bytes: Uint8Array): RandomAccess {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length), close: () => {} };
}

async function listEntries(
  access: RandomAccess,
  allowances: ArchiveAllowances,
  reads: Interest["reads"],
): Promise<AsyncIterable<ArchiveEntry>> {
  if (access.size === 0) throw new Refusal(localized((m) => m.emptyFile));
  const format = sniffFormat(access.read(0, 512)) ?? "ZIP";
  if (format === "ZIP") return (await import("./zip.ts")).zipEntries(access, (bytes) => allowances.held.spend(bytes));
  if (format !== "gzip" && format !== "tar") throw new Refusal(localized((m) => m.notAnArchive(format)));
  return (await import("./tar.ts")).tarEntries(access, format === "gzip", allowances, reads);
}
