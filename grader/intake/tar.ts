import { createGunzip } from "node:zlib";
import { unpackTar } from "modern-tar";
import type { ArchiveEntry } from "./archive-tree.ts";
import { localized } from "./messages.ts";
import type { RandomAccess } from "./tree.ts";

/** A tar archive has no index, so it is unpacked whole. `spend` throws once that takes too much memory. */
export async function* tarEntries(
  access: RandomAccess,
  gzipped: boolean,
  spend: (bytes: number) => void,
): AsyncGenerator<ArchiveEntry> {
  spend(access.size);
  const packed = access.read(0, access.size);
  for (const { header, data } of await unpackTar(gzipped ? await gunzip(packed, spend) : packed, { strict: true })) {
    const { name: path, type } = header;
    const bytes = data ?? new Uint8Array();
    if (type === "directory") yield { path };
    else if (type === "file")
      yield { path, content: { kind: "file", size: () => bytes.length, bytes: async () => bytes } };
    else {
      const cause = localized((m) => (type === "symlink" || type === "link" ? m.link : m.specialFile));
      yield { path, content: { kind: "refused", cause } };
    }
  }
}

async function gunzip(packed: Uint8Array, spend: (bytes: number) => void): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  for await (const chunk of createGunzip({ chunkSize: 256 * 1024 }).end(packed)) {
    spend(chunk.length);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
