import { closeSync, type Dirent, fstatSync, openSync, readdirSync, readSync, type Stats, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { decodeText } from "../base/decode.ts";
import { UsageError } from "../base/errors.ts";
import { compareText } from "../base/file-names.ts";
import { aboutFile, localized } from "./messages.ts";
import { causeOf, type FileItem, type Item, type RandomAccess } from "./tree.ts";

/** A path that the user named. It may be a link itself; no link below it is followed. */
export function openPath(path: string, ignore: string[] = []): Item {
  const absolute = resolve(path);
  const ignored = new Set(ignore.map((path) => resolve(path)));
  try {
    return diskItem(Buffer.from(absolute), basename(absolute), statSync(absolute), ignored);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const missing = code === "ENOENT" || code === "ENOTDIR";
    throw new UsageError(missing ? localized((m) => m.doesNotExist(path)) : aboutFile(path, causeOf(error)));
  }
}

// Paths are bytes: a Windows zip unpacked on Linux leaves names that are not UTF-8.
function diskItem(path: Buffer, name: string, type: Dirent<Buffer> | Stats, ignored: Set<string>): Item {
  if (type.isDirectory()) return { kind: "folder", name, children: () => list(path, ignored) };
  if (type.isFile()) return diskFile(path, name);
  return { kind: "refused", name, cause: localized((m) => (type.isSymbolicLink() ? m.link : m.specialFile)) };
}

function list(folder: Buffer, ignored: Set<string>): Item[] {
  const prefix = folder.toString().endsWith(sep) ? folder : Buffer.concat([folder, Buffer.from(sep)]);
  return readdirSync(folder, { withFileTypes: true, encoding: "buffer" })
    .flatMap((entry) => {
      const path = Buffer.concat([prefix, entry.name]);
      return ignored.has(path.toString()) ? [] : diskItem(path, decodeText(entry.name), entry, ignored);
    })
    .sort((left, right) => compareText(left.name, right.name));
}

function diskFile(path: Buffer, name: string): FileItem {
  let measured: number | undefined;
  const size = (): number => (measured ??= statSync(path).size);
  return {
    kind: "file",
    name,
    size,
    open: () => openForRandomAccess(path),
    async bytes(): Promise<Uint8Array> {
      const access = openForRandomAccess(path);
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
