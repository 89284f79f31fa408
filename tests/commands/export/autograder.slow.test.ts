import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { motifIn } from "../../support/command.ts";
import { folderWith, inFolder, read, scratchFolder, writeTree } from "../../support/files.ts";
import { right, workspace } from "../../support/small-course.ts";
import { unzip } from "../../support/zip.ts";

const withBash = test.skipIf(process.platform === "win32");

/** A folder laid out as Gradescope's /autograder, in which nothing can be downloaded. */
const unpacked = (...options) => unpackedFrom(workspace({ ana: right }), ...options);

async function unpackedFrom(course, ...options) {
  expect((await motifIn(course, "export", "gradescope", ...options)).exitCode).toBe(0);
  const files = await unzip(join(course, "autograder.zip"));
  const root = writeTree(scratchFolder(), { ...inFolder("source", files), run_autograder: files.run_autograder });
  const tool = (name, script) => chmodSync(join(writeTree(root, { [name]: `#!/bin/sh\n${script}\n` }), name), 0o755);
  tool("tools/curl", "exit 99");
  const PATH = [join(root, "tools"), dirname(process.execPath), process.env.PATH].join(delimiter);
  const run = (script) =>
    execa("bash", [script], { cwd: root, reject: false, env: { PATH, MOTIF_AUTOGRADER_ROOT: root } });
  return { root, files, run, tool };
}

withBash("the zip's own scripts grade a submission, hidden cases included", async () => {
  const { root, files, run } = await unpacked("--out-of", "20", "--seed", "kept-secret");
  expect(Object.keys(files).filter((path) => path.startsWith("course/class"))).toEqual([]);
  expect(await run("source/setup.sh")).toMatchObject({ exitCode: 0 });
  const cached = readdirSync(join(root, "cache"));
  const cheat = "export function negate(n: number) { if (n > 9) throw new Error(String(n)); return 0 - n; }";
  writeTree(root, inFolder("submission", { ...right, "negate.ts": cheat }));
  expect(await run("run_autograder")).toMatchObject({ exitCode: 0 });
  expect(readdirSync(join(root, "cache"))).toEqual(cached);
  const text = read(root, "results/results.json");
  expect(JSON.parse(text)).toMatchObject({
    score: 10,
    output_format: "text",
    tests: [
      { status: "passed", score: 10, max_score: 10 },
      { status: "failed", score: 0, max_score: 10 },
    ],
  });
  expect(text).not.toMatch(/90210|kept-secret/);

  rmSync(join(root, "source/course/reference/negate"), { recursive: true });
  expect(await run("run_autograder")).toMatchObject({ exitCode: 3, stderr: expect.stringContaining("negate") });
  expect(existsSync(join(root, "results/results.json"))).toBe(false);
});

test.skipIf(process.platform !== "linux")(
  "setup.sh replaces an old Node, if the download's checksum holds",
  async () => {
    const { root, run, tool } = await unpacked("--exercise", "double");
    tool("tools/node", "exit 1");
    tool("tools/curl", 'for url; do :; done; cat "$MOTIF_AUTOGRADER_ROOT/site/$(basename "$url")"');
    tool("site/node-v22/bin/node", `exec "${process.execPath}" "$@"`);
    const archive = `node-v22-linux-${process.arch}.tar.gz`;
    await execa("tar", ["-czf", archive, "node-v22"], { cwd: join(root, "site") });
    const publish = (sum) => writeTree(root, { "site/SHASUMS256.txt": `${sum}  ${archive}\n` });
    publish("0".repeat(64));
    expect(await run("source/setup.sh")).toMatchObject({ exitCode: 1, stdout: expect.stringContaining(archive) });
    publish(
      createHash("sha256")
        .update(readFileSync(join(root, "site", archive)))
        .digest("hex"),
    );
    expect(await run("source/setup.sh")).toMatchObject({ exitCode: 0 });
    expect(existsSync(join(root, "node/bin/node"))).toBe(true);
  },
);

const fs = 'import { readFileSync } from "node:fs";';

withBash("carries data and packages, and a student's file cannot stand in for the data", async () => {
  const course = writeTree(workspace({ ana: right }), {
    "shared.ts": `${fs} import { one } from "outer"; import { ten } from "inner";
      export const secret = [[Number(readFileSync("data/n.txt")) + ten + one]];`,
    "exercises/negate/hidden.ts": `${fs} const from = (name) => fc.constant(0).map(() => [Number(readFileSync(name))]);
      import { fc } from "motif-grader";
      export default { functions: { negate: { random: [{ from: from("late/n.txt"), count: 1 }] } } };`,
    "data/n.txt": "100",
    "late/n.txt": "222",
    "node_modules/outer/index.js": 'exports.one = require("inner").one;',
    "node_modules/outer/node_modules/inner/index.js": "exports.one = 1;",
    "node_modules/inner/index.js": "exports.ten = 10;",
    "node_modules/unused/index.js": "",
  });
  const { root, files, run } = await unpackedFrom(course);
  expect(Object.keys(files).filter((path) => /^course\/(class|node_modules\/unused)/.test(path))).toEqual([]);
  writeTree(root, {
    "submission/double.ts": "export const double = (n) => (n === 111 ? 0 : 2 * n);",
    "submission/negate.ts": "export const negate = (n) => (n === 222 ? 0 : 0 - n);",
    "submission/data/n.txt": "5",
  });
  expect(await run("run_autograder")).toMatchObject({ exitCode: 0 });
  expect(JSON.parse(read(root, "results/results.json")).tests).toMatchObject([{ score: 0 }, { score: 0 }]);
  expect((await motifIn(course, "export", "gradescope")).stdout).toMatch(/cannot tell.*negate.hidden\.ts/);
});

test("refuses what would be missing on Gradescope", async () => {
  const refusal = async (code, files = {}) => {
    const course = workspace();
    writeTree(course, { ...files, "shared.ts": `${fs} ${code(course)}; export const secret = [];` });
    const { exitCode, stderr } = await motifIn(course, "export", "gradescope");
    return exitCode === 2 && stderr;
  };
  const reading = (folder) => `readFileSync(${JSON.stringify(join(folder, "n.txt"))})`;
  expect(await refusal(() => reading(folderWith({ "n.txt": "" })))).toContain("outside its folder");
  expect(await refusal(reading, { "n.txt": "" })).toContain("__dirname");
  const native = { "node_modules/fast/index.js": "", "node_modules/fast/a.node": "" };
  expect(await refusal(() => 'import "fast"', native)).toContain("compiled for this machine");
});

test("replaces its own zip, and no other file", async () => {
  const root = writeTree(workspace(), { "mine.zip": "mine" });
  for (const _ of [1, 2]) expect((await motifIn(root, "export", "gradescope")).exitCode).toBe(0);
  expect((await motifIn(root, "export", "gradescope", "--out", "mine.zip")).exitCode).toBe(2);
  expect(read(root, "mine.zip")).toBe("mine");
});

test("an export draws a secret seed, and the next one into the same zip keeps it", async () => {
  const course = workspace();
  const seedAfter = async (zip, ...options) => {
    await motifIn(course, "export", "gradescope", "--out", zip, ...options);
    return JSON.parse((await unzip(join(course, zip)))["motif-autograder.json"]).seed;
  };
  const drawn = await seedAfter("one.zip");
  expect(drawn).toMatch(/^[0-9a-f]{32}$/);
  expect(await seedAfter("one.zip", "--out-of", "20")).toBe(drawn);
  expect(await seedAfter("two.zip")).not.toBe(drawn);
  expect(await seedAfter("one.zip", "--seed", "mine")).toBe("mine");
});
