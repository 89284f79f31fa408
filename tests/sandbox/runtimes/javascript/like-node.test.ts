// The guest against Node itself, on the built-ins that students use.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, it } from "vitest";
import { fromWire } from "../../../../grader/base/values/wire.ts";
import { run } from "../../../support/grading.ts";

const oneOf = (words) => fc.constantFrom(...words.split(" "));
const code = (strings, ...parts) => fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts));

const width = oneOf("0 1 8 30 31 32 33 53 63 64 65 96 128");
const bigint = fc.oneof(
  code`BigInt.asIntN(${width}, ${fc.bigInt()}n)`,
  code`(${fc.constantFrom("", "-")}(1n << ${width}n) - ${oneOf("0n 1n")})`,
);
const number = fc
  .oneof(oneOf("0 -0 1 -1 2 31 32 255 0.5 -1.5 2**31 2**32+5 2**53 NaN Infinity"), fc.integer())
  .map((n) => `(${n})`);
const string = fc
  .constantFrom("", "a", "aba", "A", "é", "ÿ", "\0", " ", "07", "1e3", "$&", "a,b", "ß", "\xa0")
  .map((text) => JSON.stringify(text));
const value = fc.oneof(number, string, oneOf("undefined null true [] [1,2]"));
const values = fc.array(value, { maxLength: 3 });
const weights = fc.array(fc.nat(20), { maxLength: 80, size: "max" });
const comparator = oneOf("a-b b-a a>b a<b?-1:0 a>b?1:0 a<b?-1:1 a>=b?1:-1 undefined BigInt(a-b)");

it.each([
  ["BigInt operators", code`${bigint} ${oneOf("+ - * / % & | ^ < ===")} ${bigint}`],
  ["BigInt shifts", code`${bigint} ${oneOf("<< >>")} ${width}n`],
  ["BigInt widths", code`BigInt.${oneOf("asUintN asIntN")}(${width}, ${bigint})`],
  ["BigInt conversions", code`[Number(${bigint}), ${bigint}.toString(${oneOf("2 10 16")})]`],
  ["operators", code`${value} ${oneOf("+ - * / % & | ^ << >> >>> < <= == ===")} ${value}`],
  ["Math", code`Math.${oneOf("floor ceil round trunc abs clz32 imul max min")}(${number}, ${number})`],
  [
    "strings",
    code`${string}.${oneOf("at charAt charCodeAt codePointAt slice substring substr indexOf lastIndexOf includes startsWith endsWith split replace replaceAll trim toUpperCase")}(${values})`,
  ],
  [
    "arrays",
    code`[${values}].${oneOf("at slice splice concat join indexOf lastIndexOf includes fill flat toSpliced with")}(${values})`,
  ],
  [
    "sorting, with right and wrong comparators",
    code`[${weights}].map((w, i) => [w, i]).${oneOf("sort toSorted")}(([a], [b]) => ${comparator})`,
  ],
  ["the order of keys", code`Object.keys({ [${value}]: 1, [${value}]: 1, [${value}]: 1 })`],
])("%s give what they give in Node", async (_what, expressions) => {
  const sample = fc.sample(expressions, { seed: 2026, numRuns: 300 });
  const source = `function f() {
    const show = (v) => (Array.isArray(v) ? "[" + Array.from(v, show) + "]" : typeof v + (Object.is(v, -0) ? "-0" : v));
    return [${sample.map((expression) => `() => ${expression}`).join(",\n")}].map((compute) => {
      try { return show(compute()); } catch (error) { return error.name; }
    });
  }`;
  const named = (results) => sample.map((expression, index) => `${expression} is ${results[index]}`);
  const expected = named(runInNewContext(`${source}; f()`));
  for (const traced of [false, true]) {
    expect(named(fromWire((await run(source, [], { traced, path: "f.js" })).value))).toEqual(expected);
  }
});

it("localeCompare finds the same strings equal as in Node", async () => {
  const ignored = () =>
    [...Array(256).keys()].filter((code) => `a${String.fromCharCode(code)}`.localeCompare("a") === 0);
  expect((await run(`const f = ${ignored}`, [])).value).toEqual(ignored());
});

it("a Buffer compares and searches as Node's does", async () => {
  const use = (text, word, from) => {
    const [bytes, other] = [Buffer.from(text, "latin1"), Buffer.from(word, "latin1")];
    const searches = ["indexOf", "lastIndexOf", "includes"].map((method) => [
      bytes[method](word, "latin1"),
      bytes[method](word),
      bytes[method](other, from),
      bytes[method](other[0], from),
    ]);
    const order = [bytes.compare(other), bytes.slice(1, 3).equals(other), Buffer.byteLength(text)];
    return JSON.stringify([searches, order, Buffer.concat([bytes, other]).toString("latin1", 1)]);
  };
  const word = (minLength, maxLength) => fc.string({ unit: fc.constantFrom("a", "b", "é"), minLength, maxLength });
  await fc.assert(
    fc.asyncProperty(word(0, 6), word(1, 2), fc.nat(7), fc.boolean(), async (text, other, from, traced) => {
      expect((await run(`const f = ${use}`, [text, other, from], { traced })).value).toBe(use(text, other, from));
    }),
    { seed: 2026, numRuns: 80 },
  );
});
