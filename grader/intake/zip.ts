import { constants, crc32, inflateRawSync } from "node:zlib";
import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js";
import { decodeDosName } from "../base/decode.ts";
import type { ArchiveEntry } from "./archive-tree.ts";
import { localized } from "./messages.ts";
import { type RandomAccess, Refusal } from "./tree.ts";

const methods = { stored: 0, deflate: 8, deflate64: 9 };
const localHeader = { signature: 0x04034b50, length: 30, nameLengthAt: 26, extraLengthAt: 28 };
/** What zip.js's own record of an entry weighs, at most. */
const recordBytes = 8 * 1024;
/** zip.js keeps the record of an entry that gives this size, and not the true one elsewhere. */
const unknownSize = 0xffffffff;

class RandomAccessReader extends Reader<RandomAccess> {
  private readonly access: RandomAccess;
  /** Told of each read before it is made. */
  onRead: ((bytes: number) => void) | undefined;

  constructor(access: RandomAccess) {
    super(access);
    this.access = access;
    this.size = access.size;
  }

  override readUint8Array(offset: number, length: number): Uint8Array {
    this.onRead?.(Math.max(0, Math.min(length, this.size - offset)));
    // A copy, because zip.js may keep or change what it is given.
    return new Uint8Array(this.access.read(offset, length));
  }
}

/** `spend` is told of the memory that the listing takes, and may throw. */
export async function* zipEntries(access: RandomAccess, spend: (bytes: number) => void): AsyncGenerator<ArchiveEntry> {
  const source = new RandomAccessReader(access);
  source.onRead = spend;
  const reader = new ZipReader(source, {
    useWebWorkers: false,
    // One odd path must not hide the others: paths are checked as they are sorted into folders.
    strictness: "tolerant",
    // Or a zip that lacks its end would be loaded whole, in search of it.
    maxAppendedDataSize: 1024 * 1024,
    decodeText: (bytes, encoding) => (encoding === "cp437" ? decodeDosName(bytes) : undefined),
  });
  for await (const entry of reader.getEntriesGenerator()) {
    source.onRead = undefined;
    const { compressionMethod, compressedSize, uncompressedSize, offset } = entry;
    if (compressionMethod === methods.deflate64 || [compressedSize, uncompressedSize, offset].includes(unknownSize))
      spend(recordBytes + entry.rawExtraField.length);
    const path = entry.filename;
    if (entry.directory) yield { path };
    else if (entry.symlink) yield { path, content: { kind: "refused", cause: localized((m) => m.link) } };
    else yield { path, content: asFile(storedAs(entry), access) };
  }
}

/** The little that reading an entry takes. zip.js's own record weighs kilobytes, and a class has thousands. */
interface Stored {
  offset: number;
  method: number;
  packedSize: number;
  size: number;
  checksum: number | undefined;
  encrypted: boolean;
  /** Kept only for Deflate64, which Node cannot read. zip.js's streams are slow to set up. */
  streamed: FileEntry | undefined;
}

function storedAs(entry: FileEntry): Stored {
  const { offset, compressionMethod: method, compressedSize: packedSize, uncompressedSize: size, encrypted } = entry;
  return {
    offset,
    method,
    packedSize,
    size,
    checksum: entry.crc32,
    encrypted,
    streamed: method === methods.deflate64 ? entry : undefined,
  };
}

function asFile(stored: Stored, access: RandomAccess): ArchiveEntry["content"] {
  return { kind: "file", size: () => stored.size, bytes: () => readEntry(stored, access) };
}

async function readEntry(stored: Stored, access: RandomAccess): Promise<Uint8Array> {
  const { method, streamed } = stored;
  if (stored.encrypted) throw new Refusal(localized((m) => m.encrypted));
  if (!Object.values(methods).includes(method)) throw new Refusal(localized((m) => m.unknownCompression(method)));
  try {
    // Callers go by the unpacked size, and no packer makes data much larger.
    if (stored.packedSize > stored.size * 1.25 + 1024) throw new Error("larger packed than unpacked");
    const bytes = streamed ? await readAsStream(streamed) : readAtOnce(stored, access);
    if (bytes.length === stored.size && crc32(bytes) === stored.checksum) return bytes;
  } catch (error) {
    // A fault of the disk is not damage to the archive.
    if ((error as NodeJS.ErrnoException).syscall) throw error;
  }
  throw new Refusal(localized((m) => m.damagedEntry));
}

function readAtOnce({ offset, method, packedSize, size }: Stored, access: RandomAccess): Uint8Array {
  const header = Buffer.from(access.read(offset, localHeader.length));
  if (header.readUInt32LE(0) !== localHeader.signature) throw new Error("no local header");
  const names = header.readUInt16LE(localHeader.nameLengthAt) + header.readUInt16LE(localHeader.extraLengthAt);
  const data = access.read(offset + localHeader.length + names, packedSize);
  if (method === methods.stored || data.length === 0) return data;
  // In one piece, since joining several would hold the data twice.
  return inflateRawSync(data, { maxOutputLength: size + 1, chunkSize: size + constants.Z_MIN_CHUNK });
}

async function readAsStream(entry: FileEntry): Promise<Uint8Array> {
  const bytes = new Uint8Array(entry.uncompressedSize);
  let filled = 0;
  const sink = new WritableStream<Uint8Array>({
    write(chunk: Uint8Array): void {
      // Throws as soon as the entry passes the size that it declared.
      bytes.set(chunk, filled);
      filled += chunk.length;
    },
  });
  await entry.getData(sink);
  return bytes.subarray(0, filled);
}
