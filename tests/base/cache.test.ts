import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { storeInCache } from "../../grader/base/cache.ts";
import { filesIn, folderWith, read, scratchFolder } from "../support/files.ts";

test.skipIf(process.platform === "win32")("what is cached is for its owner's eyes only", async () => {
  const path = join(scratchFolder(), "cache", "pack.json");
  await storeInCache(path, "hidden cases");
  expect(read(path)).toBe("hidden cases");
  expect([path, dirname(path)].map((each) => statSync(each).mode & 0o777)).toEqual([0o600, 0o700]);
});

test("a cache that cannot be written is no error, and is left with no draft", async () => {
  const folder = folderWith({ "pack.json/taken": "" });
  await storeInCache(join(folder, "pack.json"), "cases");
  expect(filesIn(folder)).toEqual(["pack.json/taken"]);
});
