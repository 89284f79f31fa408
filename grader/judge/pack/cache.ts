import { readCached, storeInCache } from "../../base/cache.ts";

/** A pack from the cache; else built, and kept for the next run. */
export async function cached<Pack>(key: string, build: () => Promise<Pack>): Promise<Pack> {
  const name = `${key}.json`;
  const stored = readCached(name);
  if (stored) return JSON.parse(stored.toString());
  const json = JSON.stringify(await build());
  await storeInCache(name, json);
  // As a later run will read it.
  return JSON.parse(json);
}
