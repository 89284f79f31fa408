// Fills prebuilt/ with the bundled course's packs, so that a new machine need not work them out.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The command builds them as it would for anyone, into an empty cache. */
export function prebuildPacks() {
  const [cache, scratch] = ["prebuilt.part", mkdtempSync(join(tmpdir(), "motif-"))];
  rmSync(cache, { recursive: true, force: true });
  const motif = (...args) =>
    execFileSync(process.execPath, ["dist/motif.js", ...args], {
      env: { ...process.env, MOTIF_CACHE_DIR: cache },
      stdio: ["ignore", "ignore", "inherit"],
    });
  // A kit needs each visible pack and its rivals, and a check the hidden packs of the public seed.
  motif("handout", join(scratch, "kit"));
  for (const id of readdirSync("reference")) writeFileSync(join(scratch, `${id}.js`), "");
  rmSync(join(scratch, "kit"), { recursive: true });
  try {
    motif("check", scratch);
  } catch (error) {
    // Empty files do not pass.
    if (error.status !== 1) throw error;
  }
  rmSync(scratch, { recursive: true });
  for (const name of readdirSync(cache)) if (!name.endsWith(".json")) rmSync(join(cache, name));
  renameSync(cache, "prebuilt");
}
