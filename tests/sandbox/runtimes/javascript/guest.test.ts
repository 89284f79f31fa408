import fc from "fast-check";
import { expect, it } from "vitest";
import { canonical } from "../../../../grader/base/values/measure.ts";
import { fromWire } from "../../../../grader/base/values/wire.ts";
import { call, pool, run, runnerIn } from "../../../support/grading.ts";

const runBatches = (source, batches) =>
  pool.use(async (sandbox) => (await runnerIn(sandbox, source)).runBatches(batches));
const valuesOf = (batches) => batches.map(({ outcomes }) => outcomes.map(({ value }) => value));

it("the guest has no way out, and no clock", async () => {
  const source =
    "const f = () => [typeof fetch, typeof std, typeof os, typeof start, process.env, Date.now(), +new Date()]";
  expect(fromWire((await run(source, [])).value)).toEqual([
    ...Array(4).fill("undefined"),
    {},
    Date.UTC(2026, 0, 1),
    Date.UTC(2026, 0, 1),
  ]);
});

// Within one subprocess, going back to the snapshot would repeat any generator's numbers.
it("every call draws the same random numbers, in any subprocess", async () => {
  const source = "const f = () => [Math.random(), Math.random()]";
  const [[first, second]] = valuesOf(await runBatches(source, [[call(), call()]]));
  expect(first[0]).not.toBe(first[1]);
  expect([second, (await run(source, [])).value]).toEqual([first, first]);
});

it("globals last from call to call, and never reach the next batch", async () => {
  const source = `function f() {
    const before = String([globalThis.mark, [].mark]);
    globalThis.mark = Array.prototype.mark = 7;
    return before;
  }`;
  expect(valuesOf(await runBatches(source, [[call(), call()], [call()]]))).toEqual([[",", "7,7"], [","]]);
});

it("allows deeper recursion than plain Node", async () => {
  for (const traced of [false, true]) {
    expect(await run("const f = (n) => (n ? f(n - 1) + 1 : 0)", [12_000], { traced })).toMatchObject({ value: 12_000 });
  }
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

it.each([1, 300, 3000, 30_000])(
  "every batch starts from a fresh context with a program of %i functions",
  async (count) => {
    const parts = Array.from({ length: count }, (_, i) => `() => "part ${i}"`);
    const source = `const parts = [${parts}]; let calls = 0;
    function f() { const all = Array(2e5).fill(-1); return [++calls, parts.pop()(), parts.length + all[0]]; }`;
    const batches = await runBatches(source, [[call()], [call()], [call()]]);
    const expected = [1, `part ${count - 1}`, count - 2];
    expect(valuesOf(batches)).toEqual([[expected], [expected], [expected]]);
  },
);
