import { readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { call, runnerIn } from "../support/grading.ts";

/** In a subprocess of the test's own. */
function runnerOf(source) {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.close());
  return runnerIn(sandbox, source);
}

it.runIf(process.platform === "linux")("the subprocess has none of the grader's environment", async () => {
  const runner = await runnerOf("function f() {}");
  const names = readFileSync(`/proc/${runner.sandbox.start().pid}/environ`, "utf8")
    .split("\0")
    .map((entry) => entry.split("=")[0]);
  expect(names.filter((name) => name && !name.startsWith("NODE_CHANNEL"))).toEqual(["TZ"]);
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

describe("the limits on time", () => {
  // A product of long numbers takes one step, and no jump at which the engine would poll.
  const slowCalls = "const x = 7n ** 100000n; function f() { return x * x > 0n; }";
  const calls = (count) => Array.from({ length: count }, () => call());

  /** A number of calls that takes about this long, on this machine. */
  async function callsFor(runner, seconds) {
    const before = runner.sandbox.secondsSpent;
    await runner.run(calls(10));
    return Math.ceil((10 * seconds) / (runner.sandbox.secondsSpent - before));
  }

  it("each call has its own time, even in code that the engine never interrupts", async () => {
    const runner = await runnerOf(slowCalls);
    await runner.run(calls(10));
    const count = await callsFor(runner, 5);
    expect(count).toBeLessThan(1000);
    const { load, outcomes } = await runner.run(calls(count), { seconds: 1.5 });
    expect([load, outcomes.length]).toEqual([undefined, count]);
  });

  it("an allowance holds over calls and requests, and ends with its work", async () => {
    const runner = await runnerOf(slowCalls);
    const { sandbox } = runner;
    const stop = sandbox.watchStops();
    await sandbox.within(1, async () => {
      expect((await runner.run(calls(1e5))).load).toMatchObject({ limit: "time" });
      expect((await runner.run([])).load).toMatchObject({ limit: "time" });
      expect((await sandbox.atNoCost(() => runner.run(calls(1)))).outcomes).toMatchObject([{ value: true }]);
    });
    expect(stop()).toBe("whole");
    expect((await runner.run(calls(1))).outcomes).toMatchObject([{ value: true }]);
  });
});
