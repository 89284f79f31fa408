import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startMotif } from "../support/command.ts";
import { scratchFolder } from "../support/files.ts";
import { right, snapshot, workspace } from "../support/small-course.ts";

const motif = (...args) => startMotif(args).ended;
const ana = "submissions/Ana Exemple";

it("check exits with 0, 1 or 2, and prints nothing but JSON when asked", async () => {
  const passed = await motif("check", `${ana}/kmp.ts`, "--json");
  expect(passed.code).toBe(0);
  expect(JSON.parse(passed.stdout).students).toMatchObject([{ exercises: [{ id: "kmp", status: "passed" }] }]);
  expect(await motif("check", "submissions/Basile Fictif/kmp.ts", "--lang", "fr")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("renvoie une réponse fausse"),
  });
  expect(await motif("check", "nowhere.ts")).toMatchObject({ code: 2, stderr: expect.stringContaining("nowhere.ts") });
  expect(await motif("check", ana, "--exercise", "kmpp")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("kmpp"),
  });
  expect((await motif("check", "--no-such-flag")).code).toBe(2);
});

it("colour is off in a pipe and under NO_COLOR", async () => {
  const coloured = async (env) => (await startMotif(["list"], env).ended).stdout.includes("\x1b[");
  expect([
    await coloured({}),
    await coloured({ FORCE_COLOR: "1" }),
    await coloured({ FORCE_COLOR: "1", NO_COLOR: "1" }),
  ]).toEqual([false, true, false]);
});

it("lists and shows the course", async () => {
  expect(
    JSON.parse((await motif("list", "--json")).stdout)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(readdirSync("reference").sort());
  expect((await motif("show", "kmp", "--lang", "fr")).stdout).toContain("Recherche de Knuth-Morris-Pratt");
  expect(await motif("--help")).toMatchObject({ code: 0, stdout: expect.stringContaining("Exit codes") });
});

it("keeps packs and the compiler's code in the cache, and gives the same result from it", async () => {
  const cache = join(scratchFolder(), "caché [1], 2");
  const course = workspace({ ana: right });
  const args = ["check", join(course, "class", "ana", "negate.ts"), "--course", course, "--json"];
  const check = () => startMotif(args, { MOTIF_CACHE_DIR: cache }).ended;
  const cold = await check();
  expect(
    readdirSync(cache)
      .map((name) => name.split("-")[0])
      .sort(),
  ).toEqual(["compiler", "course", "negate", "negate", "negate"]);
  const times = () => snapshot(cache, (file) => statSync(file).mtimeMs);
  const written = times();
  expect(await check()).toEqual({ ...cold, code: 0 });
  expect(times()).toEqual(written);
});
