import { readFile } from "node:fs/promises";
import type { Content } from "../../base/files.ts";

export type ZipEntry = { name: string; executable?: boolean } & ({ file: string } | { text: string });

/** Holds one entry in memory at a time. The same entries always give the same bytes. */
export function zipOf(entries: ZipEntry[]): Content {
  return async (write) => {
    const { Uint8ArrayReader, ZipWriter } = await import("@zip.js/zip.js");
    const options = { lastModDate: new Date(2000, 0, 1), extendedTimestamp: false, useWebWorkers: false };
    const zip = new ZipWriter(new WritableStream<Uint8Array>({ write }), options);
    for (const entry of entries) {
      const bytes = "file" in entry ? await readFile(entry.file) : Buffer.from(entry.text);
      await zip.add(entry.name, new Uint8ArrayReader(new Uint8Array(bytes)), { executable: entry.executable });
    }
    await zip.close();
  };
}
