import { copyFileSync, readdirSync, readFileSync, statSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { cacheFolder, readCached, storeInCache } from "../../grader/base/cache.ts";
import { filesIn, folderWith, scratchFolder } from "../support/files.ts";

afterEach(() => vi.unstubAllEnvs());

function useCache(folder = scratchFolder()) {
  vi.stubEnv("MOTIF_CACHE_DIR", folder);
  return folder;
}

const pack = (letter) => `kmp-${letter.repeat(24)}.json`;

function age(path, days) {
  const time = new Date(Date.now() - days * 86_400_000);
  utimesSync(path, time, time);
}

test.skipIf(process.platform === "win32")("what is cached is for its owner's eyes only", async () => {
  const folder = useCache(join(scratchFolder(), "cache"));
  await storeInCache("pack.json", "hidden cases");
  expect(readCached("pack.json").toString()).toBe("hidden cases");
  expect([join(folder, "pack.json"), folder].map((each) => statSync(each).mode & 0o777)).toEqual([0o600, 0o700]);
});

test("a cache that cannot be written is no error, and is left with no draft", async () => {
  const folder = useCache(folderWith({ "pack.json/taken": "" }));
  await storeInCache("pack.json", "cases");
  expect(filesIn(folder)).toEqual(["pack.json/taken"]);
  expect(readCached("pack.json")).toBeUndefined();
});

test.each([
  ["emptied", (path) => truncateSync(path)],
  ["cut short", (path) => truncateSync(path, 70)],
  ["replaced by other JSON", (path) => writeFileSync(path, "{}")],
  ["changed in one digit", (path) => writeFileSync(path, readFileSync(path, "utf8").replace("[12]", "[13]"))],
  ["replaced by another entry", (path) => copyFileSync(join(path, "..", "other.json"), path)],
])("an entry that was %s is missing", async (_how, damage) => {
  const folder = useCache();
  await storeInCache("pack.json", '{"expected":[12]}');
  await storeInCache("other.json", '{"expected":[99]}');
  damage(join(folder, "pack.json"));
  expect(readCached("pack.json")).toBeUndefined();
});

test.runIf(process.platform === "linux")("with no home folder, nothing is cached in the current one", () => {
  for (const name of ["MOTIF_CACHE_DIR", "XDG_CACHE_HOME", "HOME"]) vi.stubEnv(name, "");
  expect(cacheFolder()).toBeUndefined();
});

test("storing prunes what has long gone unused, and only Motif's own files", async () => {
  const folder = useCache(folderWith({ [pack("a")]: "", [pack("b")]: "", "thesis.json": "" }));
  age(join(folder, pack("a")), 61);
  age(join(folder, pack("b")), 59);
  age(join(folder, "thesis.json"), 400);
  await storeInCache(pack("c"), "");
  expect(readdirSync(folder).sort()).toEqual([pack("b"), pack("c"), "thesis.json"]);
});

test("past its size, the cache loses what was used least recently", async () => {
  const folder = useCache(folderWith({ [pack("a")]: "", [pack("b")]: "" }));
  for (const [letter, days] of [
    ["a", 2],
    ["b", 3],
  ]) {
    truncateSync(join(folder, pack(letter)), 150 * 2 ** 20);
    age(join(folder, pack(letter)), days);
  }
  await storeInCache(pack("c"), "");
  expect(readdirSync(folder).sort()).toEqual([pack("a"), pack("c")]);
});

test("reading an entry counts as a use", async () => {
  const folder = useCache();
  await storeInCache(pack("a"), "");
  age(join(folder, pack("a")), 50);
  const before = statSync(join(folder, pack("a"))).mtimeMs;
  readCached(pack("a"));
  expect(statSync(join(folder, pack("a"))).mtimeMs).toBeGreaterThan(before);
});
