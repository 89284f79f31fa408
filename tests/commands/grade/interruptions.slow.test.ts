import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execaNode } from "execa";
import { beforeAll, expect, test } from "vitest";
import { command, motifIn } from "../../support/command.ts";
import { read, sharedFolder, writeTree } from "../../support/files.ts";
import { half, right, snapshot, workspace } from "../../support/small-course.ts";

const students = Object.fromEntries([..."abcdefgh"].map((name, at) => [name, at % 2 ? half : right]));
const grade = ["grade", "class", "--jobs", "1", "--out"];

/** Runs `action` in place of the file system call that is about to happen for the `count`th time. */
function gradeWith(root, { call, count, action }) {
  const hook = `import files from "node:fs/promises"; import { syncBuiltinESMExports } from "node:module";
    const handle = await files.open(process.execPath); await handle.close();
    const owner = ${call === "rename" ? "files" : "Object.getPrototypeOf(handle)"};
    const real = owner.${call}; let calls = 0;
    owner.${call} = async function (...args) {
      if (++calls >= ${count}) { ${action} }
      return real.apply(this, args);
    };
    syncBuiltinESMExports();`;
  writeTree(root, { "hook.mjs": hook });
  const nodeOptions = ["--import", pathToFileURL(join(root, "hook.mjs")).href];
  return execaNode(command, [...grade, "out"], { cwd: root, reject: false, nodeOptions, env: { LC_ALL: "C" } });
}

/** What a run that nothing interrupts writes. */
let clean = {};
const cleanRoot = sharedFolder();

beforeAll(async () => {
  await motifIn(workspace(students, cleanRoot), ...grade, "clean");
  clean = snapshot(join(cleanRoot, "clean"));
});

async function expectResumes(root) {
  const partial = snapshot(join(root, "out"));
  expect(Object.keys(partial).length).toBeGreaterThan(0);
  expect(clean).toMatchObject(partial);
  const saved = readdirSync(join(root, "out/.motif/results")).length;
  const { exitCode, stdout } = await motifIn(root, ...grade, "out");
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining(`${8 - saved} graded, ${saved} unchanged`)]);
  expect(snapshot(join(root, "out"))).toEqual(clean);
}

test.each([7, 18])("after a kill -9 at file %i, the same command resumes at once", async (count) => {
  const root = workspace(students);
  const killed = await gradeWith(root, { call: "rename", count, action: 'process.kill(process.pid, "SIGKILL");' });
  expect(killed.failed).toBe(true);
  expect(readdirSync(join(root, "out/.motif/runs"))).toHaveLength(1);
  await expectResumes(root);
});

test("a full disk leaves no half-written file, names the cause, and the next run resumes", async () => {
  const root = workspace(students);
  const action =
    'await real.call(this, args[0].slice(0, 40)); throw Object.assign(new Error("full"), { code: "ENOSPC" });';
  const { exitCode, stderr } = await gradeWith(root, { call: "writeFile", count: 8, action });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("No space is left")]);
  await expectResumes(root);
});

test("a file that another program holds for a moment does not stop the run", async () => {
  const action = 'if (calls < 5) throw Object.assign(new Error("held"), { code: "EBUSY" });';
  const { exitCode, stdout } = await gradeWith(workspace({ ana: right }), { call: "rename", count: 2, action });
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining("1 graded")]);
});

test("a second run on the folder is refused, and the first is unharmed", async () => {
  const root = workspace(students);
  const action = `await files.writeFile("paused", "");
    while (!(await files.stat("go").catch(() => false))) await new Promise((wake) => setTimeout(wake, 20));`;
  const first = gradeWith(root, { call: "rename", count: 3, action });
  await expect.poll(() => existsSync(join(root, "paused")), { timeout: 300_000 }).toBe(true);
  const second = await motifIn(root, ...grade, "out");
  writeTree(root, { go: "" });
  expect((await first).exitCode).toBe(0);
  expect([second.exitCode, second.stderr]).toEqual([2, expect.stringContaining("Another run")]);
  expect(snapshot(join(root, "out"))).toEqual(clean);
});

test("someone else's file stops the run before any grading", async () => {
  const root = writeTree(workspace(students), { "out/grades.csv": "last year's" });
  const { exitCode, stderr } = await motifIn(root, ...grade, "out");
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/did not write .*grades\.csv/)]);
  expect(Object.keys(snapshot(join(root, "out")))).toEqual(["grades.csv"]);
  expect(read(root, "out/grades.csv")).toBe("last year's");
});
