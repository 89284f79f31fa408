import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { partingOf } from "../../../grader/judge/replay/parting.ts";
import { recordRuns } from "../../../grader/judge/replay/record.ts";
import { stepsOf, toSweeps } from "../../../grader/judge/replay/windows.ts";
import { splitSite } from "../../../grader/sandbox/site.ts";
import { pool, runnerIn } from "../../support/grading.ts";

/** A run's places are its line numbers. */
function record(replay, body, args, fuel = 500_000) {
  return pool.use(async (sandbox) => {
    const runner = await runnerIn(sandbox, `function f(t, p) {${body}}`);
    return (await recordRuns(runner, { replay }, [{ args, fuel }], (site) => splitSite(site).line))[0];
  });
}

const pairs = ({ sweeps }) =>
  stepsOf(sweeps)
    .map(({ shift, offset, equal }) => `${shift + offset}${equal ? "=" : "≠"}${offset}`)
    .join(" ");
const everyWindow = (inner) => `for (let i = 0; i + p.length <= t.length; i++) { ${inner} }`;
const naive = everyWindow("for (let j = 0; j < p.length && t[i + j] === p[j]; j++);");
const slowTable = "for (let a = 0; a < p.length; a++) for (let b = 0; b < a; b++) if (p[a] === p[b]);";

describe("windows", () => {
  test.each([
    naive,
    everyWindow("for (let j = 0; j < p.length && p.charCodeAt(j) == t.charCodeAt(i + j); j++);"),
    everyWindow("t.startsWith(p, i)"),
    everyWindow("t.slice(i, i + p.length) === p"),
    everyWindow("const w = t.slice(i, i + p.length); for (let j = 0; j < p.length && w[j] === p[j]; j++);"),
    `const c = [...t]; ${everyWindow("[...p].every((x, j) => x === c[i + j])")}`,
  ])("are the same for %s", async (body) => {
    expect(pairs(await record("windows", body, ["aabb", "ab"]))).toBe("0=0 1≠1 1=0 2=1 2≠0");
  });

  test("leave out a table, however costly, and name the line", async () => {
    const run = await record("windows", `${slowTable}\n${naive}`, ["b".repeat(121), "a".repeat(120)]);
    expect(run).toEqual({
      sweeps: [
        [0, 0, 0, 0, 2],
        [1, 0, 0, 0, 2],
      ],
    });
  });

  test("leave out a table built from the reversed pattern", async () => {
    const reversed = `{ const q = [...p].reverse().join(""); ${slowTable.replaceAll("p[", "q[")} }`;
    const pattern = `${"a".repeat(119)}c`;
    const run = await record("windows", reversed + naive, ["b".repeat(120), pattern]);
    expect(run).toEqual({ sweeps: [[0, 0, 0, 0, 1]] });
    expect(pairs(await record("windows", reversed + naive, ["aab", "aab"]))).toBe("0=0 1=1 2=2");
  });

  test("tell the table from the search where the text equals the pattern", async () => {
    expect(pairs(await record("windows", slowTable + naive, ["aba", "aba"]))).toBe("0=0 1=1 2=2");
  });

  test.each([
    ['const s = p + "#" + t; s[1] === s[6]; s[3] === s[7];', "2=1"],
    ['const [T, P] = [" " + t, " " + p]; T[3] === P[2];', "2=1"],
    ["const rest = t.slice(1); p.slice(1); t.slice(2, 5); t.slice(0, 3); rest.slice(1)[0] === p[1];", "2=1"],
    ['const [T, P] = [t, p].map((s) => [...s].reverse().join("")); T[1] === P[0];', "3=2"],
    ["const tail = p.slice(1); t[0] === p[0]; t.slice(2, 4) === tail;", "0=0 2=1 3=2"],
  ])("place comparisons on joined strings and slices: %s", async (body, expected) => {
    expect(pairs(await record("windows", body, ["aabcd", "abc"]))).toBe(expected);
  });

  test.each([
    ["a string built a character at a time", "const w = t[1] + t[2] + t[0]; w[0] === p[0];"],
    ["a slice cut from two places", "const [one, other] = [t.slice(0, 2), t.slice(3, 5)]; one[0] === p[0];"],
  ])("do not place comparisons on %s", async (_, body) => {
    expect(await record("windows", body, ["abcab", "abd"])).toEqual({ sweeps: [], unplaced: true });
  });

  test("keep a little of an endless loop, and all that came before a throw", async () => {
    const endless = await record("windows", "for (;;) { t[0] === p[0]; t[1] === p[1]; }", ["aab", "ab"], 20_000);
    expect([endless.ending, endless.cut, endless.sweeps.length]).toEqual(["stopped", true, 15]);
    const thrown = await record("windows", "t[2] === p[1]; null.x;", ["aab", "ab"]);
    expect([thrown.ending, pairs(thrown)]).toEqual(["threw", "2=1"]);
  });

  test("are stored without loss", () => {
    const small = fc.integer({ min: 0, max: 2 });
    const step = fc.record({
      shift: small,
      offset: small,
      equal: fc.boolean(),
      place: fc.constantFrom(0, 1, undefined),
    });
    const kept = fc.property(fc.array(step, { maxLength: 40 }), (steps) => {
      expect(stepsOf(toSweeps(steps))).toEqual(steps);
    });
    fc.assert(kept, { seed: 1, numRuns: 500 });
  });
});

describe("states", () => {
  const masks =
    "const m = new Map(); [...p].forEach((c, i) => m.set(c, (m.get(c) ?? 0) | (1 << i))); const top = 1 << (p.length - 1);";
  const numbers = ({ states }) => states.map((digits) => Number.parseInt([...digits].reverse().join(""), 2));

  test.each([
    "let s = 0; for (let i = 0; i < t.length; i++) { s = ((s << 1) | 1) & (m.get(t[i]) ?? 0);\nconst hit = s & top; }",
    "let s = 0; for (let i = 0; i < t.length; i++) { s <<= 1;\ns |= 1;\ns &= m.get(t[i]) ?? 0; }",
    "let s = 0; for (const c of t) { const moved = (s << 1) | 1;\ns = moved & (m.get(c) ?? 0); }",
    't.split("").reduce((s, c) => { const next = ((s << 1) | 1) & (m.get(c) ?? 0);\nconst hit = next & top; return next; }, 0);',
    "class A { s = 0; read(c) { this.s = ((this.s << 1) | 1) & (m.get(c) ?? 0); } } const a = new A(); for (const c of [...t]) a.read(c);",
    "let s = 0n; for (const c of t) s = ((s << 1n) | 1n) & BigInt(m.get(c) ?? 0);",
  ])("are the textbook's for %s", async (search) => {
    const body = `${masks}\n${search}`;
    expect(numbers(await record("bits", body, ["annale annuelle", "annale"]))).toEqual([
      1, 2, 4, 9, 16, 32, 0, 1, 2, 4, 0, 0, 0, 0, 0,
    ]);
    expect(numbers(await record("bits", body, ["aba", "aba"]))).toEqual([1, 2, 5]);
  });

  test("give way to windows where the code compares characters", async () => {
    expect(pairs(await record("bits", naive, ["ba", "a"]))).toBe("0≠0 1=0");
  });
});

test("runs part at their first difference, but not where one was only cut", () => {
  const reference = { sweeps: [[0, 0, 2, 1]] };
  const parting = (student) => partingOf({ student, reference });
  expect(
    parting({
      sweeps: [
        [0, 0, 0, 1, 0],
        [0, 1, 2, 1, 1],
      ],
    }),
  ).toBe("never");
  expect(
    parting({
      sweeps: [
        [0, 0, 1, 1],
        [1, 0, 0, 0],
      ],
    }),
  ).toBe(2);
  expect(parting({ sweeps: [[0, 0, 0, 1]] })).toBe(1);
  expect(parting({ sweeps: [[0, 0, 0, 1]], cut: true })).toBe("never");
  expect(parting({ sweeps: [], unplaced: true })).toBeUndefined();
});
