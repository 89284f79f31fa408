import { readFile } from "node:fs/promises";
import { cachePath, storeInCache } from "../../base/cache.ts";

/** A pack from the cache; else built, and kept for the next run. */
export async function cached<Pack>(key: string, build: () => Promise<Pack>): Promise<Pack> {
  const path = cachePath(`${key}.json`);
  try {
    return JSON.parse(await readFile(path, "utf8"));
  } catch {
    const pack = await build();
    await storeInCache(path, JSON.stringify(pack));
    return pack;
  }
}
