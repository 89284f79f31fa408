import { pipeline, Readable } from "node:stream";
import { ReadableStream as NodeReadableStream } from "node:stream/web";
import { createGunzip } from "node:zlib";
import { createTarDecoder } from "modern-tar";
import type { Allowance, ArchiveAllowances } from "./allowance.ts";
import type { ArchiveEntry } from "./archive-tree.ts";
import { localized } from "./messages.ts";
import { causeOf, type RandomAccess } from "./tree.ts";

const chunkSize = 64 * 1024;

/** A tar archive has no index, so all of it is unpacked, as a stream. Only the files that `reads` names are kept. */
export async function* tarEntries(
  access: RandomAccess,
  gzipped: boolean,
  { held, unpacked }: ArchiveAllowances,
  reads: (path: string, size: number) => boolean,
): AsyncGenerator<ArchiveEntry> {
  // Node's own type for a web stream is not the global one.
  const stream = NodeReadableStream.from(unpack(access, gzipped, unpacked)) as unknown as ReadableStream<Uint8Array>;
  for await (const { header, body } of stream.pipeThrough(createTarDecoder({ strict: true }))) {
    const { name: path, type, size } = header;
    if (type === "file" && reads(path, size)) {
      yield { path, content: await keep(body, size, held) };
      continue;
    }
    await body.cancel();
    if (type === "directory") yield { path };
    else if (type === "file") yield { path, content: { kind: "file", size: () => size, bytes: notKept } };
    else {
      const cause = localized((m) => (type === "symlink" || type === "link" ? m.link : m.specialFile));
      yield { path, content: { kind: "refused", cause } };
    }
  }
}

function notKept(): Promise<never> {
  return Promise.reject(new Error("not kept"));
}

async function keep(body: ReadableStream<Uint8Array>, size: number, held: Allowance): Promise<ArchiveEntry["content"]> {
  try {
    held.spend(size);
  } catch (error) {
    await body.cancel();
    return { kind: "refused", cause: causeOf(error) };
  }
  const bytes = new Uint8Array(size);
  let filled = 0;
  for await (const chunk of body) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return { kind: "file", size: () => size, bytes: async () => bytes };
}

function* chunksOf(access: RandomAccess): Generator<Uint8Array> {
  for (let offset = 0; offset < access.size; offset += chunkSize) yield access.read(offset, chunkSize);
}

async function* unpack(access: RandomAccess, gzipped: boolean, unpacked: Allowance): AsyncGenerator<Uint8Array> {
  const packed = Readable.from(chunksOf(access));
  // The reader sees any error, since the pipeline destroys its last stream with it.
  for await (const chunk of gzipped ? pipeline(packed, createGunzip({ chunkSize }), () => {}) : packed) {
    unpacked.spend(chunk.length);
    yield chunk;
  }
}
