import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startMotif } from "../support/command.ts";
import { scratchFolder } from "../support/files.ts";
import { right, workspace } from "../support/small-course.ts";

function check(course, env) {
  return startMotif(["check", join(course, "class", "ana"), "--course", course, "--json"], env).ended;
}

it("a damaged cache changes no result, and is mended by the next run", async () => {
  const [course, cache] = [workspace({ ana: right }), scratchFolder()];
  const env = { MOTIF_CACHE_DIR: cache };
  const clean = await check(course, env);
  expect(clean.code).toBe(0);
  const names = readdirSync(cache);
  expect(new Set(names.map((name) => name.split(".").at(-1)))).toEqual(new Set(["bin", "json"]));
  const damaged = names.map((name) => {
    const content = name.endsWith(".bin")
      ? readFileSync(join(cache, name)).fill(0, 65_536, 131_072)
      : Buffer.from("{}");
    writeFileSync(join(cache, name), content);
    return { name, content };
  });

  expect(await check(course, env)).toEqual(clean);
  expect(damaged.filter(({ name, content }) => readFileSync(join(cache, name)).equals(content))).toEqual([]);
});

it.runIf(process.platform === "linux")("no home folder is no error", async () => {
  const course = workspace({ ana: right });
  for (const HOME of ["", "/dev/null/home"]) {
    expect(await check(course, { HOME, MOTIF_CACHE_DIR: "", XDG_CACHE_HOME: "" })).toMatchObject({
      code: 0,
      stderr: "",
    });
  }
});
