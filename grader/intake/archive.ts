import { type ArchiveEntry, ArchiveTree } from "./archive-tree.ts";
import { isClutter, sniffFormat, withoutArchiveExtension } from "./file-kinds.ts";
import { inMebibytes, limits } from "./limits.ts";
import { localized } from "./messages.ts";
import { type FileItem, type Folder, type RandomAccess, Refusal } from "./tree.ts";

export interface Archive {
  root: Folder;
  close(): void;
}

/** What is left of a student's limits. Opening an archive uses some up. */
export interface RemainingLimits {
  entries: number;
  unpackedBytes: number;
}

/** Shows a zip or a tar archive as a folder. Nothing is written to disk, and no folder that `skips` names is listed. */
export async function openArchive(
  file: FileItem,
  remaining: RemainingLimits,
  skips: (name: string) => boolean = isClutter,
): Promise<Archive> {
  const access = file.open?.() ?? (await load(file, remaining));
  try {
    const tree = new ArchiveTree(skips);
    for await (const entry of await listEntries(access, remaining)) {
      if (--remaining.entries < 0) throw new Refusal(localized((m) => m.tooManyEntries(limits.entries)));
      tree.add(entry);
    }
    return { root: tree.root(withoutArchiveExtension(file.name)), close: access.close };
  } catch (error) {
    access.close();
    throw error instanceof Refusal ? error : new Refusal(localized((m) => m.damagedArchive));
  }
}

async function load(file: FileItem, remaining: RemainingLimits): Promise<RandomAccess> {
  spend(remaining, file.size());
  const bytes = await file.bytes();
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length), close: () => {} };
}

function spend(remaining: RemainingLimits, bytes: number): void {
  if (bytes > remaining.unpackedBytes)
    throw new Refusal(localized((m) => m.expands(inMebibytes(limits.unpackedBytes))));
  remaining.unpackedBytes -= bytes;
}

async function listEntries(access: RandomAccess, remaining: RemainingLimits): Promise<AsyncIterable<ArchiveEntry>> {
  if (access.size === 0) throw new Refusal(localized((m) => m.emptyFile));
  const format = sniffFormat(access.read(0, 512)) ?? "ZIP";
  if (format === "ZIP") return (await import("./zip.ts")).zipEntries(access);
  if (format !== "gzip" && format !== "tar") throw new Refusal(localized((m) => m.notAnArchive(format)));
  const { tarEntries } = await import("./tar.ts");
  return tarEntries(access, format === "gzip", (bytes) => spend(remaining, bytes));
}
