// The real subprocess and its thread, started as always, but from a copy of their code that has a probe added.
// The probe stands for code that has broken out of the engine.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { sandboxFolder } from "../../grader/sandbox/folder.ts";
import { Pool } from "../../grader/sandbox/pool.ts";
import { folderWith, read } from "../support/files.ts";
import { call, runnerIn } from "../support/grading.ts";

vi.mock("../../grader/sandbox/folder.ts");

/** Each answers a request for a probe before the real code sees it, and lets any other through. */
const listeners = {
  // The main thread reads no request, so it has its answer ready.
  "process.cjs": `setImmediate(() => process.send(report(require("node:path").dirname(__dirname))));`,
  "thread.cjs": `const fs = require("node:fs"), readSync = fs.readSync;
    fs.readSync = (descriptor, buffer, ...rest) => {
      const length = readSync(descriptor, buffer, ...rest);
      const text = descriptor === 0 ? buffer.toString("utf8", 0, length) : "";
      if (!text.startsWith('{"probe"')) return length;
      fs.writeSync(1, report(JSON.parse(text).probe) + "\\n");
      return fs.readSync(descriptor, buffer, ...rest);
    };`,
};

/** A pool whose subprocess can run `probe`, the source of a function, in the part that `file` is. */
function poolWithProbe(file, probe) {
  const root = folderWith({ "outside.txt": "secret" });
  const folder = join(root, "sandbox");
  cpSync(join(packageRoot, "dist", "sandbox"), folder, { recursive: true });
  const added = `{ const answer = ${probe};
    const report = (argument) => JSON.stringify({ type: "fault", message: JSON.stringify(answer(argument)), seconds: 0, megabytes: 0 });
    ${listeners[file]} }`;
  writeFileSync(join(folder, file), `"use strict";${added}${read(folder, file)}`);
  vi.mocked(sandboxFolder).mockReturnValue(folder);
  const pool = new Pool(1);
  onTestFinished(() => pool.close());
  return { pool, root };
}

async function ask(sandbox, argument) {
  const { message } = await sandbox.start().send(JSON.stringify({ probe: argument }));
  return JSON.parse(message);
}

// Node's documentation does not promise that a thread inherits the flags, and the compiler and the engine run in one.
// A thread that is started with flags of its own does shed them.
it.each(Object.keys(listeners))(
  "%s reads its own code, and may not read more, write, or start a program or a thread",
  async (file) => {
    const { pool, root } = poolWithProbe(
      file,
      `(root) => Object.fromEntries(Object.entries({
      readOwn: () => require("node:fs").readFileSync(__filename),
      readOutside: () => require("node:fs").readFileSync(root + "/outside.txt"),
      listOutside: () => require("node:fs").readdirSync(root),
      writeOwn: () => require("node:fs").writeFileSync(__dirname + "/new.txt", ""),
      writeOutside: () => require("node:fs").writeFileSync(root + "/new.txt", ""),
      start: () => require("node:child_process").execFileSync(process.execPath, ["-v"]),
      thread: () => new (require("node:worker_threads").Worker)("", { eval: true, execArgv: [] }),
    }).map(([name, attempt]) => { try { attempt(); return [name, "allowed"]; } catch (error) { return [name, error.code ?? error.name]; } }))`,
    );
    const denied = "ERR_ACCESS_DENIED";
    expect(await pool.use((sandbox) => ask(sandbox, root))).toEqual({
      readOwn: "allowed",
      readOutside: denied,
      listOutside: denied,
      writeOwn: denied,
      writeOutside: denied,
      start: denied,
      thread: "TypeError",
    });
  },
);

describe("the engine's memory holds nothing of the last student", () => {
  const findsInMemory = `(() => {
    let latest;
    WebAssembly.Memory = class extends WebAssembly.Memory { constructor(size) { super(size); latest = this; } };
    return (text) => ({ found: Buffer.from(latest.buffer).includes(text), megabytes: latest.buffer.byteLength / 2 ** 20 });
  })()`;
  const leavesSecret =
    'function f(count) { globalThis.kept = Array.from({ length: count }, (_, i) => ("sec" + "ret!").repeat(150) + i); }';

  it.each([
    ["where it is wiped", 2000, false],
    ["where it has grown, and is replaced", 20_000, true],
  ])("%s", async (_case, count, grows) => {
    const { pool } = poolWithProbe("thread.cjs", findsInMemory);
    const afterRunning = (source, ...args) =>
      pool.use(async (sandbox) => {
        const { outcomes } = await (await runnerIn(sandbox, source)).run([call(...args)]);
        expect(outcomes).toMatchObject([{ kind: "returned" }]);
        return ask(sandbox, "secret!secret!");
      });

    const clean = await afterRunning("function f() {}");
    const used = await afterRunning(leavesSecret, count);
    expect([clean.found, used.found, used.megabytes > clean.megabytes]).toEqual([false, true, grows]);
    expect(await afterRunning("function f() {}")).toEqual(clean);
  });
});
