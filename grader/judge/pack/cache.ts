import { join } from "node:path";
import { readCached, readSealed, storeInCache } from "../../base/cache.ts";
import { packageRoot } from "../../base/installation.ts";

/** The bundled course's packs, built with the package. It lies outside dist/, which kits carry. */
const prebuiltFolder = join(packageRoot, "prebuilt");

/** A pack that came with Motif, or from the cache; else built, and kept for the next run. */
export async function cached<Pack>(key: string, build: () => Promise<Pack>): Promise<Pack> {
  const name = `${key}.json`;
  const stored = readSealed(join(prebuiltFolder, name)) ?? readCached(name)?.content;
  if (stored) return JSON.parse(stored.toString());
  const json = JSON.stringify(await build());
  await storeInCache(name, json);
  // As a later run will read it.
  return JSON.parse(json);
}
