import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { cachedCopy, sandboxFolder } from "../../grader/sandbox/folder.ts";

it("the sandbox's code is copied whole, a damaged copy is replaced, and a failed copy leaves nothing", () => {
  const cache = mkdtempSync(join(tmpdir(), "motif-"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(cache, { recursive: true });
  });
  vi.stubEnv("MOTIF_CACHE_DIR", cache);
  const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "latin1")]);

  expect(() => cachedCopy(join(cache, "absent"))).toThrow(/ENOENT/);
  const copy = cachedCopy(sandboxFolder());
  expect(contents(copy)).toEqual(contents(sandboxFolder()));
  writeFileSync(join(copy, "guest.js"), "damaged");
  expect(cachedCopy(sandboxFolder())).toBe(copy);
  expect(contents(copy)).toEqual(contents(sandboxFolder()));
  expect(readdirSync(cache)).toEqual([basename(copy)]);
});
