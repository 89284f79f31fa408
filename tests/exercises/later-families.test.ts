// The references of the Boyer-Moore, hashing and compression tracks, each against a brute force.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { nearlyPeriodic, searchInput, stringOver } from "../../exercises/_shared/hidden/random.ts";
import { allStrings } from "../../exercises/_shared/strings.ts";
import { run } from "../support/grading.ts";

const reference = (id) => import(`../../reference/${id}/solution.ts`);
const holds = (arbitrary, check, numRuns = 2000) => fc.assert(fc.property(arbitrary, check), { seed: 2026, numRuns });
const indexes = (s) => [...Array(s.length).keys()];
const occurrences = (text, pattern) => indexes(text).filter((i) => text.startsWith(pattern, i));
const words = [...allStrings("ab", 1, 8), ...allStrings("abc", 3, 5)];
const searches = fc.oneof(
  searchInput(stringOver("ab", 1, 7), "ab", 8),
  searchInput(nearlyPeriodic("abc", 3, 12), "abc", 10),
);

it.each([
  "horspool",
  "boyer-moore-simple",
  "boyer-moore",
  "boyer-moore-galil",
  "turbo-boyer-moore",
  "raita",
  "karp-rabin",
])("%s finds every occurrence", async (id) => {
  const [search] = Object.values(await reference(id));
  holds(searches, ([text, pattern]) => `${search(text, pattern, 13)}` === `${occurrences(text, pattern)}`, 20_000);
  expect(search("bbaaaabaabaacabaa", "baacabaa", 2 ** 31 - 1)).toEqual([9]);
});

const safeShift = (p, j) =>
  indexes(p)
    .map((s) => s + 1)
    .find((s) => p[j - s] !== p[j] && p.slice(0, -s).endsWith(p.slice(Math.max(j + 1, s))));

it.each([
  ["bad-character-table", (p) => new Map([...p.slice(0, -1)].map((c) => [c, [...p].reverse().indexOf(c, 1)]))],
  ["last-occurrence", (p) => new Map([...p].map((c) => [c, p.lastIndexOf(c)]))],
  ["z-function", (s) => indexes(s).map((i) => indexes(s).filter((k) => s.startsWith(s.slice(0, k + 1), i)).length)],
  ["good-suffix-table", (p) => indexes(p).map((j) => safeShift(p, j))],
])("%s agrees with its definition", async (id, bruteForce) => {
  const [table] = Object.values(await reference(id));
  expect(words.map((word) => table(word))).toEqual(words.map(bruteForce));
});

it("horspool-worst-case, and its checker, agree with a count of the comparisons", async () => {
  const { horspoolComparisons } = await reference("count-comparisons");
  const { horspoolWorstCase } = await reference("horspool-worst-case");
  const { answer } = (await import("../../exercises/horspool-worst-case/exercise.ts")).default.functions
    .horspoolWorstCase;
  const isWorst = ({ text, pattern }) =>
    horspoolComparisons(text, pattern) === pattern.length * (text.length - pattern.length + 1);
  const inputs = allStrings("ab", 1, 6).flatMap((text) =>
    allStrings("abc", 1, Math.min(4, text.length)).map((pattern) => ({ text, pattern })),
  );
  expect(inputs.map((input) => !answer.check(input))).toEqual(inputs.map(isWorst));
  expect(inputs.every(({ text, pattern }) => isWorst(horspoolWorstCase(text.length, pattern.length)))).toBe(true);
});

const lastThenLeftToRight = (source) =>
  source.replace(
    /let j = last;[\s\S]*positions.push\(start\);/,
    "if (text[start + last] === pattern[last] && text.startsWith(pattern.slice(0, last), start)) positions.push(start);",
  );

it.each([
  ["boyer-moore", 17, String],
  ["turbo-boyer-moore", 15, String],
  ["horspool", 21, String],
  ["horspool", 17, lastThenLeftToRight],
])("counts %s on the handbook's example: %i", async (id, expected, restyle) => {
  const source = restyle(readFileSync(`reference/${id}/solution.ts`, "utf8")).replace(
    /export function \w+/,
    "function f",
  );
  const count = async (text) => (await run(source, [text, "GCAGAGAG"], { traced: true })).comparisons;
  expect((await count("GCATCGCAGAGAGTATACAGTACG")) - (await count(""))).toBe(expected);
});

it("rolling-hash agrees with exact arithmetic", async () => {
  const { polynomialHash, powerMod, rollHash } = await reference("rolling-hash");
  const exact = (s, b, q) =>
    Number(
      [...s].reduce((sum, c, i) => sum + BigInt(c.charCodeAt(0)) * BigInt(b) ** BigInt(s.length - 1 - i), 0n) %
        BigInt(q),
    );
  holds(
    fc.tuple(stringOver("a\0ÿ", 2, 40), fc.integer({ min: 2, max: 256 }), fc.integer({ min: 2, max: 2 ** 31 - 1 })),
    ([s, b, q]) => {
      const power = powerMod(b, s.length - 2, q);
      expect(power).toBe(Number(BigInt(b) ** BigInt(s.length - 2) % BigInt(q)));
      expect(polynomialHash(s, b, q)).toBe(exact(s, b, q));
      expect(rollHash(exact(s.slice(0, -1), b, q), s[0], s.at(-1), power, b, q)).toBe(exact(s.slice(1), b, q));
    },
  );
});

it.each([
  ["karp-rabin-multi", 3],
  ["aho-corasick", 1],
])("%s finds every occurrence of every pattern", async (id, shortest) => {
  const [search] = Object.values(await reference(id));
  const patterns = fc.uniqueArray(stringOver("abc", shortest, shortest === 1 ? 5 : 3), { minLength: 1 });
  holds(fc.tuple(nearlyPeriodic("abc", 1, 30), patterns), ([text, list]) => {
    expect(search(text, list, 7).sort()).toEqual(
      list.flatMap((pattern, k) => occurrences(text, pattern).map((at) => [k, at])).sort(),
    );
  });
});

it("aho-corasick-links agrees with its definition", async () => {
  const { failureLinks } = await reference("aho-corasick-links");
  holds(fc.uniqueArray(stringOver("ab", 1, 6), { minLength: 1 }), (patterns) => {
    const prefixes = patterns
      .flatMap((p) => indexes(p).map((i) => p.slice(0, i + 1)))
      .sort((a, b) => b.length - a.length);
    expect(failureLinks(patterns)).toEqual(
      new Map(prefixes.map((p) => [p, prefixes.find((s) => s !== p && p.endsWith(s)) ?? ""])),
    );
  });
});

/** The least total over every order of merging. */
function fewestBits(weights) {
  const merges = weights.flatMap((a, i) =>
    weights.slice(0, i).map((b, j) => a + b + fewestBits([a + b, ...weights.filter((_, k) => k !== i && k !== j)])),
  );
  return weights.length === 1 ? 0 : Math.min(...merges);
}

it("the Huffman references are optimal, and prefix-code reads back what it writes", async () => {
  const [{ huffmanCodes }, { huffmanTree }, { codeTable, encode, decode }] = await Promise.all(
    ["huffman-codes", "huffman-tree", "prefix-code"].map(reference),
  );
  holds(
    stringOver("aaabbcdef", 0, 40).map((rest) => `ab${rest}`),
    (text) => {
      const tree = huffmanTree(text);
      const best = fewestBits([...new Set(text)].map((c) => text.split(c).length - 1));
      const codes = huffmanCodes(text);
      expect([encode(text, tree).length, [...text].map((c) => codes.get(c)).join("").length]).toEqual([best, best]);
      expect(decode(encode(text, tree), tree)).toBe(text);
      for (const [char, code] of codeTable(tree))
        expect([...code].reduce((node, bit) => (bit === "0" ? node.left : node.right), tree)).toEqual({ char });
    },
    150,
  );
});

it("lzw writes the longest known word each time, and reads it back", async () => {
  const { lzwEncode, lzwDecode } = await reference("lzw");
  holds(
    stringOver("ab\0", 0, 40),
    (text) => {
      const known = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
      const codes = [];
      for (let rest = text; rest !== ""; rest = rest.slice(known[codes.at(-1)].length)) {
        codes.push(known.findLastIndex((word) => rest.startsWith(word)));
        known.push(rest.slice(0, known[codes.at(-1)].length + 1));
      }
      expect(lzwEncode(text)).toEqual(codes);
      expect(lzwDecode(codes)).toBe(text);
    },
    500,
  );
});
