// Keeps the cache small: each seed, each edit of a course and each release of Motif adds files that no one reads again.
import { lstatSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { unlessRefused } from "./files.ts";

// docs/performance.md states these limits.
const keptDays = 60;
const keptMegabytes = 256;

/** MOTIF_CACHE_DIR may name a folder that holds other things too. */
const ownName =
  /^(?:[a-z0-9-]+-[0-9a-f]{24}\.json|compiler-[0-9a-f]{16}-v.+\.bin|sandbox-[0-9a-f]{16}(?:-\w{6})?|[0-9a-f-]{36}\.part)$/;

/** Removes what has long gone unused, then the least recently used of the rest until it fits. */
export function pruneCache(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ownName.test(name))
    .flatMap((name) => {
      const stats = unlessRefused(() => lstatSync(join(folder, name)));
      return stats ? { name, size: stats.size, usedAt: stats.mtimeMs } : [];
    });
  const oldest = Date.now() - keptDays * 86_400_000;
  let bytes = 0;
  for (const { name, size, usedAt } of entries.sort((a, b) => b.usedAt - a.usedAt)) {
    bytes += size;
    if (usedAt >= oldest && bytes <= keptMegabytes * 2 ** 20) continue;
    unlessRefused(() => rmSync(join(folder, name), { recursive: true }));
  }
}
