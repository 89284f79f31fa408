import { readFileSync } from "node:fs";
import { crc32, deflateRawSync } from "node:zlib";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from "@zip.js/zip.js";

/** An entry as a faulty or unusual tool would write it. A zip library refuses to write most of these. */
export interface ZipEntry {
  /** Bytes are written as they are, without the UTF-8 flag. */
  name: string | Uint8Array;
  data?: string | Uint8Array;
  /** 0 stores; any other number deflates, and is written as the method. */
  method?: number;
  link?: boolean;
  encrypted?: boolean;
  declaredSize?: number;
  crc?: number;
}

/** A zip of `{ path: content }`, or of entries given in full. */
export function makeZip(files: Record<string, string | Uint8Array> | ZipEntry[]): Buffer {
  const entries = Array.isArray(files)
    ? files
    : Object.entries(files).map(([name, data]): ZipEntry => ({ name, data }));
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = Buffer.from(entry.name);
    const data = Buffer.from(entry.data ?? "");
    const method = entry.method ?? (data.length > 0 ? 8 : 0);
    const packed = method === 0 ? data : deflateRawSync(data);
    const flags = (typeof entry.name === "string" ? 0x800 : 0) | (entry.encrypted ? 1 : 0);
    const sizes = u32(entry.crc ?? crc32(data), packed.length, entry.declaredSize ?? data.length);
    const shared = Buffer.concat([u16(20, flags, method, 0, 0x5c21), sizes, u16(name.length, 0)]);
    const attributes = entry.link ? 0o120777 * 0x10000 : 0;
    body.push(u32(0x04034b50), shared, name, packed);
    directory.push(u32(0x02014b50), u16(0x31e), shared, u16(0, 0, 0), u32(attributes, offset), name);
    offset += 4 + shared.length + name.length + packed.length;
  }
  const listing = Buffer.concat(directory);
  const count = entries.length % 0x10000;
  const end = [u32(0x06054b50), u16(0, 0, count, count), u32(listing.length, offset), u16(0)];
  return Buffer.concat([Buffer.concat(body), listing, ...end]);
}

function u16(...values: number[]): Uint8Array {
  return new Uint8Array(Uint16Array.from(values).buffer);
}

function u32(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}

export async function unzip(file) {
  const entries = await new ZipReader(new Uint8ArrayReader(new Uint8Array(readFileSync(file)))).getEntries();
  const read = async (entry) => [entry.filename, Buffer.from(await entry.getData(new Uint8ArrayWriter()))];
  return Object.fromEntries(await Promise.all(entries.map(read)));
}
