import { closeSync, type Dirent, fstatSync, opendirSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { decodeText } from "../base/decode.ts";
import { UsageError } from "../base/errors.ts";
import { compareText } from "../base/file-names.ts";
import { aboutFile, localized } from "./messages.ts";
import { causeOf, checkCrowding, type FileItem, type Item, type RandomAccess } from "./tree.ts";

/** A path that the user named. It may be a link itself; no link below it is followed. */
export function openPath(path: string, ignore: string[] = []): Item {
  const absolute = resolve(path);
  const ignored = new Set(ignore.map((path) => asCharacters(resolve(path))));
  try {
    return diskItem(asCharacters(absolute), basename(absolute), statSync(absolute), ignored);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const missing = code === "ENOENT" || code === "ENOTDIR";
    throw new UsageError(missing ? localized((m) => m.doesNotExist(path)) : aboutFile(path, causeOf(error)));
  }
}

// Paths are bytes, kept as one character each: a Windows zip unpacked on Linux leaves names that are not UTF-8.
const asBytes = (path: string): Buffer => Buffer.from(path, "latin1");
const asCharacters = (path: string): string => Buffer.from(path).toString("latin1");

function diskItem(path: string, name: string, type: Dirent | Stats, ignored: Set<string>): Item {
  if (type.isDirectory()) return { kind: "folder", name, children: (most) => list(path, ignored, most) };
  if (type.isFile()) return diskFile(path, name);
  return { kind: "refused", name, cause: localized((m) => (type.isSymbolicLink() ? m.link : m.specialFile)) };
}

function list(folder: string, ignored: Set<string>, most: number | undefined): Item[] {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  const items: Item[] = [];
  // Entry by entry, so that a folder of any size can be refused. Node's types lack this encoding.
  const listing = opendirSync(asBytes(folder), { encoding: "buffer" as BufferEncoding });
  try {
    for (let entry = listing.readSync(); entry; entry = listing.readSync()) {
      const name = Buffer.from(entry.name);
      const path = prefix + name.toString("latin1");
      if (!ignored.has(path)) checkCrowding(items.push(diskItem(path, decodeText(name), entry, ignored)), most);
    }
  } finally {
    listing.closeSync();
  }
  return items.sort((left, right) => compareText(left.name, right.name));
}

function diskFile(path: string, name: string): FileItem {
  let measured: number | undefined;
  const size = (): number => (measured ??= statSync(asBytes(path)).size);
  return {
    kind: "file",
    name,
    size,
    open: () => openForRandomAccess(asBytes(path)),
    async bytes(): Promise<Uint8Array> {
      const access = openForRandomAccess(asBytes(path));
      try {
        return access.read(0, size());
      } finally {
        access.close();
      }
    },
  };
}

function openForRandomAccess(path: Buffer): RandomAccess {
  let descriptor = openSync(path, "r");
  const { size } = fstatSync(descriptor);
  return {
    size,
    read(offset: number, length: number): Uint8Array {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
      let filled = 0;
      while (filled < bytes.length) {
        const count = readSync(descriptor, bytes, filled, bytes.length - filled, offset + filled);
        if (count === 0) break;
        filled += count;
      }
      return bytes.subarray(0, filled);
    },
    close(): void {
      if (descriptor >= 0) closeSync(descriptor);
      // The system gives the number to the next file that is opened.
      descriptor = -1;
    },
  };
}
