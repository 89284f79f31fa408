import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { canonical } from "../../grader/base/values/measure.ts";
import { fromWire } from "../../grader/base/values/wire.ts";
import { Runner } from "../../grader/judge/runner.ts";
import { compileAlone } from "../../grader/sandbox/program.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { permissionFlags } from "../../grader/sandbox/start-subprocess.ts";
import { useSandbox } from "../support/engine.ts";

const run = useSandbox();

async function runnerOf(source) {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.close());
  const program = await compileAlone(sandbox, { path: "f.js", text: source });
  return new Runner(sandbox, program, { title: "", functions: { f: {} } }, "f");
}
const call = (...args) => ({ args, fuel: 1e9 });

// Node's documentation does not promise that a thread inherits the flags, and the compiler and QuickJS run in one.
it.each(["try.cjs", "thread.cjs"])(
  "the flags refuse to read outside, to write, and to start programs (%s)",
  (entry) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), "motif-")));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const folder = mkdtempSync(join(root, "own-"));
    writeFileSync(join(root, "outside.txt"), "secret");
    const attempts = [
      'require("fs").readFileSync("../outside.txt")',
      'require("fs").writeFileSync("new.txt", "")',
      'require("child_process").execFileSync(process.execPath, ["-v"])',
    ].map((code) => `try { ${code}; console.log("allowed"); } catch (error) { console.log(error.code); }`);
    writeFileSync(join(folder, "try.cjs"), attempts.join("\n"));
    writeFileSync(join(folder, "thread.cjs"), 'new (require("worker_threads").Worker)("./try.cjs");');
    const { stdout } = spawnSync(process.execPath, [...permissionFlags(folder), join(folder, entry)], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(stdout.trim().split(/\r?\n/)).toEqual(Array(3).fill("ERR_ACCESS_DENIED"));
  },
);

it.runIf(process.platform === "linux")("the subprocess has none of the grader's environment", async () => {
  const runner = await runnerOf("function f() {}");
  const names = readFileSync(`/proc/${runner.sandbox.start().pid}/environ`, "utf8")
    .split("\0")
    .map((entry) => entry.split("=")[0]);
  expect(names.filter((name) => name && !name.startsWith("NODE_CHANNEL"))).toEqual(["TZ"]);
});

it("the guest has no way out, no clock and no chance", async () => {
  const source =
    "const f = () => [typeof fetch, typeof std, typeof os, typeof start, process.env, Date.now(), +new Date(), Math.random()]";
  const [first, second] = [await run(source, []), await run(source, [])];
  expect(first.value).toEqual(second.value);
  expect(fromWire(first.value).slice(0, 7)).toEqual([
    ...Array(4).fill("undefined"),
    {},
    Date.UTC(2026, 0, 1),
    Date.UTC(2026, 0, 1),
  ]);
});

it("nothing that one batch does reaches the next", async () => {
  const runner = await runnerOf(`function f() {
    const before = String([globalThis.mark, [].mark, new Uint8Array(3e7).indexOf(7)]);
    globalThis.mark = Array.prototype.mark = new Uint8Array(3e7).fill(7).length;
    return before;
  }`);
  const batches = await runner.runBatches([[call(), call()], [call()]]);
  expect(batches.map(({ outcomes }) => outcomes.map(({ value }) => value))).toEqual([
    [",,-1", "30000000,30000000,-1"],
    [",,-1"],
  ]);
});

it("allows deeper recursion than plain Node", async () => {
  for (const traced of [false, true]) {
    expect(await run("const f = (n) => (n ? f(n - 1) + 1 : 0)", [12_000], { traced })).toMatchObject({ value: 12_000 });
  }
});

it("the watchdog ends work that no counter sees, and the sandbox is replaced", async () => {
  const runner = await runnerOf("function f(n) { let x = 3n ** 200000n; while (n--) x = (x * x) / x; return 1; }");
  expect((await runner.run([call(1e6)], { seconds: 1 })).load).toMatchObject({ kind: "limit", limit: "time" });
  expect((await runner.run([call(0)])).outcomes).toMatchObject([{ value: 1 }]);
});

it("a subprocess killed from outside costs nothing", async () => {
  const runner = await runnerOf("function f(n) { while (n--); return 1; }");
  const running = runner.run([call(1e7)]);
  process.kill(runner.sandbox.start().pid, "SIGKILL");
  expect((await running).outcomes).toMatchObject([{ value: 1 }]);
});

it("values cross into the guest and back unchanged", async () => {
  const values = fc.anything({ withBigInt: true, withMap: true, withSet: true, stringUnit: "binary", maxDepth: 3 });
  await fc.assert(
    fc.asyncProperty(values, async (value) => {
      expect(canonical(fromWire((await run("const f = (value) => value", [value])).value))).toBe(canonical(value));
    }),
    { seed: 2026, numRuns: 200 },
  );
});

it.each([1, 300, 3000, 30_000])("every batch starts afresh with a program of %i functions", async (count) => {
  const parts = Array.from({ length: count }, (_, i) => `() => "part ${i}"`);
  const runner = await runnerOf(`const parts = [${parts}]; let calls = 0;
    function f() { const all = Array(2e5).fill(-1); return [++calls, parts.pop()(), parts.length + all[0]]; }`);
  const batches = await runner.runBatches([[call()], [call()], [call()]]);
  const expected = [1, `part ${count - 1}`, count - 2];
  expect(batches.map(({ outcomes }) => outcomes[0].value)).toEqual([expected, expected, expected]);
});
