// The windows read from a run are those that the program tried, however it compares and finds its shifts.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { observe } from "../../../grader/judge/run/observe.ts";
import { pool, runnerIn } from "../../support/grading.ts";

/** Each tells whether the window at `s` matches. */
const checks = [
  "{ let j = 0; while (j < m && t[s + j] === p[j]) j++; return j === m; }",
  "{ let j = m - 1; while (j >= 0 && t.charCodeAt(s + j) === p.charCodeAt(j)) j--; return j < 0; }",
  "t.startsWith(p, s)",
  "t.slice(s, s + m) === p",
  "t.slice(s).slice(0, m).split('').every((c, j) => c === p[j])",
  "{ const [T, P] = [t, p].map((w) => [...w].reverse().join('')); return [...P].every((c, j) => T[t.length - m - s + j] === c); }",
  "[...p].every((c, j) => (' ' + t)[s + j + 1] === c)",
  "{ const all = p + '#' + t; for (let j = 0; j < m; j++) if (all[m + 1 + s + j] !== all[j]) return false; return true; }",
];

/** What a program may do between windows, which tries none. */
const asides = ["", "p.lastIndexOf(t[s + m - 1], m - 2);", "new Map().get(t[s + m - 1]);", "p[0] === p[1];"];

const word = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(..."abc"), minLength, maxLength, size: "max" });

test("sure windows were tried, and those tried are at least possible", async () => {
  const input = fc.record({
    text: word(12, 30).map((rest) => `x${rest}`),
    pattern: word(3, 6),
    shifts: fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1 }),
  });
  const property = fc.asyncProperty(
    fc.constantFrom(...checks),
    fc.constantFrom(...asides),
    input,
    async (check, aside, { text, pattern, shifts }) => {
      const source = `function f(t, p) {
      const m = p.length, tried = [], matches = (s) => ${check};
      for (let s = 0; s + m <= t.length; s += ${JSON.stringify(shifts)}[tried.length % ${shifts.length}]) {
        tried.push(s);
        matches(s);
        ${aside}
      }
      return tried;
    }`;
      const tried = new Function(`${source}; return f;`)()(text, pattern);
      const probe = { args: [text, pattern], source: { args: [text, pattern] }, size: 40 };
      const [{ windows, whole }] = await pool.use(async (sandbox) => observe(await runnerIn(sandbox, source), [probe]));
      expect(whole).toBe(true);
      // Right code finds every occurrence, so those count as tried.
      expect(windows.sure.filter((start) => !tried.includes(start) && !text.startsWith(pattern, start))).toEqual([]);
      // A window that fails on the very pair that a look through the pattern ended on makes no new comparison.
      const isRepeat = (start, index) =>
        aside.includes("lastIndexOf") && start === tried[index - 1] + pattern.length - 1 && text[start] !== pattern[0];
      expect([...windows.sure, ...windows.possible]).toEqual(
        expect.arrayContaining(tried.filter((start, index) => !isRepeat(start, index))),
      );
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.MOTIF_FUZZ_SEED ?? 2026),
    numRuns: Number(process.env.MOTIF_FUZZ_RUNS ?? 150),
  });
});
