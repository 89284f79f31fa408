import { readFileSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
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
