import { describe, expect, it } from "vitest";
import { run } from "../../../support/grading.ts";

const count = async (source, ...args) => {
  const outcome = await run(source, args, { traced: true });
  expect(outcome).toMatchObject({ kind: "returned" });
  return outcome.comparisons;
};

// The example of Charras and Lecroq's handbook.
const text = "GCATCGCAGAGAGTATACAGTACG";
const pattern = "GCAGAGAG";

const windows = (matches, setup = "") => `function f(t, p) {
  const n = t.length, m = p.length, found = []; ${setup};
  for (let i = 0; i + m <= n; i++) if (${matches}) found.push(i);
  return found;
}`;
const naive = (test, setup = "") =>
  windows(
    "at(i)",
    `${setup}; function at(i) { for (let j = 0; j < m; j++) if (!(${test})) return false; return true; }`,
  );
const copies = (copy) => `const copy = (s) => ${copy}, T = copy(t), P = copy(p)`;

describe("one algorithm gets one count", () => {
  it.each([
    ["s[i]", naive("t[i + j] === p[j]")],
    ["==", naive("t[i + j] == p[j]")],
    ["!=", naive("!(t[i + j] != p[j])")],
    ["charAt", naive("t.charAt(i + j) === p.charAt(j)")],
    ["at", naive("t.at(i + j) === p.at(j - m)")],
    ["charCodeAt", naive("t.charCodeAt(i + j) === p.charCodeAt(j)")],
    ["codePointAt", naive("t.codePointAt(i + j) === p.codePointAt(j)")],
    ["s[i].charCodeAt", naive("t[i + j].charCodeAt(0) === p[j].charCodeAt(0)")],
    ["codes less a base", naive("t.charCodeAt(i + j) - A === p.charCodeAt(j) - A", "const A = 'A'.charCodeAt(0)")],
    ["masked codes", naive("(t.charCodeAt(i + j) & 255) === (p.charCodeAt(j) | 0)")],
    ["xor", naive("!(t.charCodeAt(i + j) ^ p.charCodeAt(j))")],
    ["subtraction", naive("t.charCodeAt(i + j) - p.charCodeAt(j) === 0")],
    ["two order tests", naive("t[i + j] <= p[j] && t[i + j] >= p[j]")],
    ["one-character slices", naive("t.slice(i + j, i + j + 1) === p.substring(j, j + 1)")],
    ["templates", naive("`$" + "{t[i + j]}` === p[j] + ''")],
    ["optional chains", naive("t?.[i + j] === p?.[j]")],
    ["Object.is", naive("Object.is(t[i + j], p[j])")],
    ["localeCompare", naive("t[i + j].localeCompare(p[j]) === 0")],
    [
      "switch",
      naive("eq(t[i + j], p[j])", "function eq(a, b) { switch (a) { case b: return true; default: return false; } }"),
    ],
    ["a predicate also used on indexes", naive("!eq(j, m) && eq(t[i + j], p[j])", "const eq = (a, b) => a === b")],
    ["split", naive("T[i + j] === P[j]", copies("s.split('')"))],
    ["spread", naive("T[i + j] === P[j]", copies("[...s]"))],
    ["an array of codes", naive("T[i + j] === P[j]", copies("Array.from(s, (c) => c.charCodeAt(0))"))],
    ["Uint8Array.from", naive("T[i + j] === P[j]", copies("Uint8Array.from(s, (c) => c.charCodeAt(0))"))],
    ["new Uint8Array", naive("T[i + j] === P[j]", copies("new Uint8Array([...s].map((c) => c.charCodeAt(0)))"))],
    [
      "a filled Uint16Array",
      naive(
        "T[i + j] === P[j]",
        copies(
          "{ const a = new Uint16Array(s.length); for (let k = 0; k < a.length; k++) a[k] = s.charCodeAt(k); return a; }",
        ),
      ),
    ],
    [
      "a mapped Uint8Array",
      naive("T[i + j] === P[j]", copies("new Uint8Array(s.length).map((_, k) => s.charCodeAt(k))")),
    ],
    ["TextEncoder", naive("T[i + j] === P[j]", copies("new TextEncoder().encode(s)"))],
    ["Buffer", naive("T[i + j] === P[j]", copies("Buffer.from(s, 'latin1')"))],
    ["objects", naive("T[i + j].c === P[j].c", copies("[...s].map((c) => ({ c }))"))],
    ["every", windows("[...p].every((c, j) => c === t[i + j])")],
    [
      "every on bytes",
      windows("P.every((c, j) => c === T.subarray(i)[j])", copies("Uint8Array.from(s, (c) => c.charCodeAt(0))")),
    ],
    ["slice ===", windows("t.slice(i, i + m) === p")],
    ["substr ==", windows("p == t.substr(i, m)")],
    ["a joined window", windows("T.slice(i, i + m).join('') === p", copies("[...s]"))],
    ["startsWith", windows("t.startsWith(p, i)")],
    ["slice then startsWith", windows("t.slice(i).startsWith(p)")],
    ["endsWith", windows("t.endsWith(p, i + m)")],
    ["recursion", windows("go(i, 0)", "const go = (i, j) => j === m || (t[i + j] === p[j] && go(i, j + 1))")],
    [
      "recursion on slices",
      windows("go(t.slice(i), p)", "const go = (a, b) => b === '' || (a[0] === b[0] && go(a.slice(1), b.slice(1)))"),
    ],
    [
      "a class",
      windows(
        "new Window(i).matches()",
        `class Window { #j = 0; constructor(private i: number) {}
           get agrees() { return t[this.i + this.#j] === p[this.#j]; }
           matches() { while (this.#j < m && this.agrees) this.#j++; return this.#j === m; } }`,
      ),
    ],
    [
      "a generator",
      windows(
        "all(i)",
        "function* pairs(i) { for (let j = 0; j < m; j++) yield [t[i + j], p[j]]; } function all(i) { for (const [a, b] of pairs(i)) if (a !== b) return false; return true; }",
      ),
    ],
  ])("naive search with %s", async (_style, source) => {
    expect(await count(source, text, pattern)).toBe(30);
    expect(await count(source, `${"a".repeat(100)}b`, "aaaaab")).toBe(576);
  });

  const morrisPratt = (search) =>
    `function f(t, p) { const table = [0, 0, 0, 1, 0, 1, 0, 1], m = 8; let k = 0; ${search} }`;
  it.each([
    [
      "while then if",
      "for (const c of t) { while (k > 0 && p[k] !== c) k = table[k - 1]; if (p[k] === c) k++; if (k === m) k = table[k - 1]; }",
    ],
    [
      "one loop",
      "for (let i = 0; i < t.length; ) { if (p[k] === t[i]) { i++; if (++k === m) k = table[k - 1]; } else if (k) k = table[k - 1]; else i++; }",
    ],
    [
      "a pair tested again on the next turn",
      "let i = 0; while (i < t.length) { if (p[k] === t[i]) { i++; k++; } if (k === m) k = table[k - 1]; else if (i < t.length && p[k] !== t[i]) { if (k) k = table[k - 1]; else i++; } }",
    ],
    [
      "reduce",
      "const next = (k, c) => p[k] === c ? k + 1 : k ? next(table[k - 1], c) : 0; [...t].reduce((k, c) => next(k === m ? table[m - 1] : k, c), 0);",
    ],
  ])("Morris-Pratt with %s", async (_style, search) => {
    expect(await count(morrisPratt(search), text, pattern)).toBe(27);
  });
});

describe("what is not a comparison of characters", () => {
  it.each([
    ["indexes and lengths", "for (let i = 0; i < t.length; i++) if (i === p.length || t.length > i) x++"],
    ["typeof", "for (const c of t) if (typeof c === typeof p) x++"],
    [
      "constants",
      "const END = '$'; for (const c of t) if (c === END || c === undefined || c >= 'a' || c.charCodeAt(0) > 255) x++",
    ],
    ["an enum of strings", "enum S { On = 'on', Off = 'off' } let s = S.On; for (const c of t) if (s !== S.Off) x++"],
    [
      "hashes",
      "const h = (s) => s.charCodeAt(0) * 256 + s.charCodeAt(1); for (let i = 0; i < 9; i++) if (h(t.slice(i)) === h(p)) x++",
    ],
    ["table lookups", "const d = new Map([...p].map((c, j) => [c, j])); for (const c of t) if (d.get(c) > x) x++"],
    ["copies", "Uint8Array.from(t.split(''), (c) => c.charCodeAt(0))"],
  ])("%s", async (_what, body) => {
    expect(await count(`function f(t, p) { let x = 0; ${body}; return x; }`, text, pattern)).toBe(0);
  });
});

it("counts a one-character indexOf up to where it stops", async () => {
  expect(await count("const f = (t, p) => t.indexOf(p[2], 3)", text, pattern)).toBe(5);
  expect(await count("const f = (t, p) => t.lastIndexOf(p[2])", text, pattern)).toBe(3);
  expect(await count("const f = (t, p) => [...t].includes(p[2])", text, pattern)).toBe(3);
});

it.each([
  ["a loop", "for (let i = 0; i < s.length; i++);"],
  ["recursion", "(function go(i) { if (i) go(i - 1); })(s.length)"],
  ["a default that recurses", "function* go(i, next = i && go(i - 1)) {} go(s.length)"],
  ["a class field that recurses", "let left = s.length; class A { next = left-- && new A(); } new A()"],
  ["split", "s.split('')"],
  ["spread", "[...s]"],
  ["object spread", "({ ...s })"],
  ["a built-in callback", "Array(s.length).fill(1).map(String)"],
  ["a Set", "new Set(s)"],
  ["a long key", "new Map().has(s)"],
  ["JSON", "JSON.stringify(s)"],
  ["Object.keys", "Object.keys(s)"],
  ["a regular expression", "/b/.test(s)"],
])("charges steps for %s", async (_what, body) => {
  const steps = async (n) => (await run(`function f(s) { ${body}; }`, ["a".repeat(n)], { traced: true })).steps;
  expect((await steps(1100)) - (await steps(100))).toBeGreaterThanOrEqual(1000);
});

it.each([
  ["a declaration", "const [, ...rest] = list"],
  ["an assignment", "[, ...list] = list"],
  ["a parameter", "(([, ...rest]) => 0)(list)"],
  ["a spread", "[...list]"],
  ["a spread with an item after it", "[...list, 0]"],
])("charges the copy made by %s", async (_what, copy) => {
  const steps = async (body) => (await run(`function f(list) { ${body}; }`, [Array(1600).fill(0)])).steps;
  expect((await steps(copy)) - (await steps(""))).toBeGreaterThanOrEqual(99);
});
