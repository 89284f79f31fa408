import { type ArchiveEntry, ArchiveTree } from "./archive-tree.ts";
import { sniffFormat, withoutArchiveExtension } from "./file-kinds.ts";
import { inMebibytes, limits } from "./limits.ts";
import { say } from "./messages.ts";
import { type FileItem, type Folder, type Ranges, Refusal } from "./tree.ts";

export interface Archive {
  root: Folder;
  close(): void;
}

/** What is left of a student's limits. Opening an archive uses some up. */
export interface Allowance {
  entries: number;
  unpackedBytes: number;
}

/** Shows a zip or a tar archive as a folder. Nothing is written to disk. */
export async function openArchive(file: FileItem, allowance: Allowance): Promise<Archive> {
  const ranges = file.open?.() ?? (await load(file, allowance));
  try {
    const tree = new ArchiveTree();
    for await (const entry of await listEntries(ranges, allowance)) {
      if (--allowance.entries < 0) throw new Refusal(say((m) => m.tooManyEntries(limits.entries)));
      tree.add(entry);
    }
    return { root: tree.root(withoutArchiveExtension(file.name)), close: ranges.close };
  } catch (error) {
    ranges.close();
    throw error instanceof Refusal ? error : new Refusal(say((m) => m.damagedArchive));
  }
}

async function load(file: FileItem, allowance: Allowance): Promise<Ranges> {
  spend(allowance, file.size());
  const bytes = await file.bytes();
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length), close: () => {} };
}

function spend(allowance: Allowance, bytes: number): void {
  if (bytes > allowance.unpackedBytes) throw new Refusal(say((m) => m.expands(inMebibytes(limits.unpackedBytes))));
  allowance.unpackedBytes -= bytes;
}

async function listEntries(ranges: Ranges, allowance: Allowance): Promise<AsyncIterable<ArchiveEntry>> {
  if (ranges.size === 0) throw new Refusal(say((m) => m.emptyFile));
  const format = sniffFormat(ranges.read(0, 512)) ?? "ZIP";
  if (format === "ZIP") return (await import("./zip.ts")).zipEntries(ranges);
  if (format !== "gzip" && format !== "tar") throw new Refusal(say((m) => m.notAnArchive(format)));
  const { tarEntries } = await import("./tar.ts");
  return tarEntries(ranges, format === "gzip", (bytes) => spend(allowance, bytes));
}
