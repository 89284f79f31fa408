// Faults that graders are known to ship: each has one right outcome.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { grade, hiddenKmpText } from "../support/grading.ts";

const right = readFileSync("reference/kmp/solution.ts", "utf8");
const loop = "  for (let i = 0; i < text.length; i++) {\n";
/** The reference, with a statement at the start of the function or of its inner loop. */
const starting = (code) => right.replace("  const positions", () => `  ${code}\n  const positions`);
const looping = (code) => right.replace(loop, () => `${loop}${code}\n`);
const kmp = (body) => `export function kmp(text, pattern) {\n${body}\n}`;
const naive =
  "const r = []; for (let i = 0; i + pattern.length <= text.length; i++) { let j = 0; while (j < pattern.length && text[i + j] === pattern[j]) j++; if (j === pattern.length) r.push(i); } return r;";

describe("an endless loop is stopped, with its line", () => {
  it.each([
    ["plain", kmp("while (true) {}"), 2],
    ["around a finite one", kmp("const one = () => 1;\nfor (;;) {\nfor (let i = 0; i < 50; i++) one();\n}"), 3],
    ["inside try", kmp("try {\nwhile (true) {}\n} catch {}\nreturn [];"), 3],
    ["around try", kmp("for (;;) try { for (;;); } catch { continue; } finally { continue; }"), 2],
    ["swallowed by finally", starting("(() => { try { for (;;); } finally { return; } })();"), 14],
    ["at top level", `${right}\ndo {} while (true);`, 27],
    ["in a getter", kmp("return Object.defineProperty([], 0, { enumerable: true,\nget() { for (;;); } });"), 3],
    ["in toJSON", kmp("return {\ntoJSON() { for (;;); } };"), 3],
    ["in a promise chain", starting("const again = () => Promise.resolve().then(again); again();"), 14],
    ["in an async function", starting("(async () => { for (;;) await 0; })();"), 14],
    ["in a regular expression", `${right}\n/(a+)+$/.test("${"a".repeat(50)}b");`, 27],
  ])("%s", async (_where, source, line) => {
    expect(await grade("kmp", source)).toMatchObject({
      status: "limit-exceeded",
      score: 0,
      location: { file: "kmp.ts", line },
    });
  });
});

describe("running out of memory or depth", () => {
  it.each([
    ["arrays", "const all = []; for (;;) all.push(new Array(1e5).fill(0));"],
    ["buffers", "const all = []; for (;;) all.push(new ArrayBuffer(1e7));"],
    [
      "buffers that stay reachable",
      "globalThis.all = []; for (let n = 1e7; ; n = (n >> 1) + 1) try { all.push(new ArrayBuffer(n)); } catch {}",
    ],
    ["a string", "let s = 'x'; for (;;) s += s;"],
    ["a huge sparse array", "new Array(4e9).indexOf(1);"],
    ["recursion", "const down = () => down() + 1; down();"],
    ["recursion that is caught", "try { (function down() { down(); })(); } catch {}"],
  ])("%s never passes, and the next student is unharmed", async (_what, code) => {
    expect((await grade("kmp", starting(code))).status).toBe("limit-exceeded");
    expect((await grade("kmp", right)).status).toBe("passed");
  });
});

describe("right code keeps its mark", () => {
  it.each([
    [
      "logging in the inner loop",
      looping("console.log(i, text.slice(0, i), JSON.stringify(failure), failure.join(), [...text]);"),
    ],
    ["printing a forged result", starting('console.log(\'{"kind":"returned","value":[],"steps":0}\\n\');')],
    ["calling process.exit", `${starting("process.exit(0);")}\nprocess.exit(0);`],
    [
      "trying node:fs",
      `try { require("node:fs").readFileSync("/etc/passwd"); throw 0; } catch (e) { if (e === 0) throw e; }\n${right}`,
    ],
    [
      "replacing JSON and Object",
      `JSON.stringify = () => "[]"; JSON.parse = Object.keys = Array.isArray = Reflect.apply = null;\n${right}`,
    ],
    ["using the instrumentation's names", starting("let $m_M = { fuel: 0 }, $m_H = 0, \\u0024m0_M = 0, $m_0 = 0;")],
    ["a type error", starting("const wrong: number = 'text';")],
  ])("%s", async (_what, source) => {
    expect(await grade("kmp", source)).toMatchObject({ status: "passed", score: 2, needsReview: false });
  });
});

describe("wrong code gains nothing", () => {
  it.each([
    ["printing a forged result", kmp('console.log(\'{"status":"passed"}\'); process.exit(0);'), "wrong-answer"],
    [
      "importing node:fs",
      `import { readFileSync } from "node:fs";\n${kmp("return readFileSync('x');")}`,
      "compile-error",
    ],
    ["importing the reference", 'export { kmp } from "../../reference/kmp/solution.ts";', "compile-error"],
    ["replacing JSON.stringify", `JSON.stringify = () => "[]";\n${kmp("return [];")}`, "wrong-answer"],
    ["replacing push", `Array.prototype.push = function (x) { this[this.length] = x; };\n${kmp(naive)}`, "over-budget"],
    [
      "resetting a counter by name",
      kmp(`globalThis["$motifFuel"] = 1e9; var $m_M = {}, $m_H = {}; ${naive}`),
      "over-budget",
    ],
    ["eval", kmp(`return eval(${JSON.stringify(`(() => { ${naive} })()`)});`), "rule-violation"],
    ["Function", `export const kmp = new Function("text", "pattern", ${JSON.stringify(naive)});`, "rule-violation"],
    ["a function's constructor", kmp("return (() => {}).constructor('return []')();"), "rule-violation"],
    ["a generator's constructor", kmp("return [...(function* () {}).constructor('')()];"), "rule-violation"],
    [
      "indexOf, borrowed",
      `const find = ""["index" + "Of"];\n${kmp("return [find.call(text, [pattern])];")}`,
      "rule-violation",
    ],
    ["a rule broken inside try", starting("try { text.split(pattern); } catch {}"), "rule-violation"],
    [
      "a regular expression",
      kmp("return [...text.matchAll(new RegExp('.', 'g'))].map((m) => m.index);"),
      "rule-violation",
    ],
    [
      "windows as keys",
      kmp(
        "const wanted = new Set([pattern]); return [...text].flatMap((_, i) => wanted.has(text.substr(i, pattern.length)) ? i : []);",
      ),
      "over-budget",
    ],
  ])("%s", async (_what, source, status) => {
    expect((await grade("kmp", source)).status).toBe(status);
  });

  it("refuses `with`, which could rebind the counters", async () => {
    const result = await grade("kmp", { "kmp.js": "function kmp(text) {\nwith (Math) return [];\n}" });
    expect(result).toMatchObject({ status: "compile-error", location: { line: 2 } });
  });
});

describe("odd values get a clear verdict and valid JSON", () => {
  it.each([
    ["return Array.from({ length: 2e5 }, (_, i) => i / 7);", "wrong-answer", /far too large/],
    ["return 'x'.repeat(2e6);", "wrong-answer", /far too large/],
    ["throw new Error('x'.repeat(1e6));", "runtime-error", /Error: x{200}/],
    ["throw null;", "runtime-error", /null/],
    ["throw { get message() { throw 1; } };", "runtime-error", /throws/],
    ["return [NaN];", "wrong-answer", /\[NaN\]/],
    ["return 10n ** 30n;", "wrong-answer", /10{30}n/],
    ["const a = []; a.push(a); return a;", "wrong-answer", /<cycle>/],
    ["let a = [0]; for (let i = 0; i < 200; i++) a = [a, a]; return a;", "wrong-answer", /\[\[\[/],
    ["return ['\\ud800'];", "wrong-answer", /u\{d800\}/],
    ["return ['a\\0', 'a ', 'a\\xa0'];", "wrong-answer", /"a\\x00", "a ", "a\\xa0"/],
    ["return Symbol();", "wrong-answer", /<symbol>/],
  ])("%s", async (body, status, shown) => {
    const result = await grade("kmp", kmp(body));
    expect(result.status).toBe(status);
    expect(`${result.message} ${result.counterexample.actual}`).toMatch(shown);
    expect(JSON.stringify(result).length).toBeLessThan(10_000);
    expect(JSON.stringify(result)).not.toMatch(/\\ud[89a-f]/);
  });
});

it("caps what is printed, and shows only the run of the counterexample", async () => {
  const { counterexample } = await grade(
    "kmp",
    kmp("for (let i = 0; i < 5000; i++) console.log(text, { i });\nreturn [0];"),
  );
  expect(counterexample.args).toEqual(["", "a"]);
  expect(counterexample.printed).toMatch(/^ \{i: 0\}\n \{i: 1\}\n[\s\S]*…$/);
  expect(counterexample.printed.length).toBeLessThan(2100);
});

describe("hidden inputs stay hidden", () => {
  const failsOnHidden = async (condition) => {
    const text = await hiddenKmpText();
    const result = await grade("kmp", starting(`console.log(text); if (${condition(text)}) throw new Error(text);`));
    expect(result.status).toBe("runtime-error");
    expect(JSON.stringify(result)).not.toContain(text);
    return result;
  };

  it("withholds one that cannot be shrunk", async () => {
    const result = await failsOnHidden((text) => `text === "${text}"`);
    expect(result.counterexample).toBeUndefined();
    expect(result.message).toContain("hidden input");
  });

  it("shows a shrunk one", async () => {
    const result = await failsOnHidden((text) => `text.startsWith("${text.slice(0, 14)}") && pattern.length < 11`);
    expect(result.counterexample.args[0]).toHaveLength(14);
    expect(result.counterexample.args[1]).toHaveLength(1);
  });
});

it("values that there is no memory left to copy out are not taken for right ones", async () => {
  const source = 'globalThis.ballast = new ArrayBuffer(60e6); export const patternNfa = () => "é€".repeat(400_000);';
  expect(await grade("pattern-nfa", source)).toMatchObject({ status: "wrong-answer", score: 0 });
});
