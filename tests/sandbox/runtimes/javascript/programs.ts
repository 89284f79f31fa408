// Generates programs that mix characters, codes and side effects with every construct that the instrumenter rewrites.
import fc from "fast-check";

/** `code` fills `$0`, `$1`… from the arbitraries. */
function shape(code, ...parts) {
  return fc.tuple(...parts).map((texts) => code.replace(/\$(\d)/g, (_, index) => texts[index]));
}

const binaryOperators = "=== !== == != < <= > >= - ^ & | % >>> + * << && || ?? ,".split(" ");
const index = fc.constantFrom("0", "1", "2", "-1", "9", "n++ % 3", "'1'", "1.5");
const variable = fc.constantFrom("x", "y");
const leaf = fc.oneof(
  variable,
  fc.constantFrom("0", "1", "97", "'a'", "''", "null", "undefined", "NaN", "t", "p", "o.got", "typeof undeclared"),
  shape("t[$0]", index),
  shape("p.charAt($0)", index),
  shape("t.at($0)", index),
  shape("t.charCodeAt($0)", index),
  shape("(p.charCodeAt($0) - 97)", index),
  shape("bytes[$0]", index),
  shape("letters[$0]", index),
  shape("t.slice($0, $1)", index, index),
  shape("p.substring($0, $1)", index, index),
);

const { statement } = fc.letrec((tie) => {
  const depth = { depthIdentifier: "program", maxDepth: 5, depthSize: "medium" };
  const e = tie("expression");
  const s = tie("statement");
  // biome-ignore format: one form to a line would bury the list.
  const expressions = [
    "note($0)", "(!$0)", "(+$0)", "(typeof $0)", "($0 ? $1 : $2)", "(x = $0)", "(y += $0)", "(x ??= $0)", "`<$" + "{$0}>`",
    "($0)?.[$1]", "($0)?.length", "o?.m($0)", "nothing?.[note($0)].deep[$1]", "o['m']($0)", "(o['m'])($0)",
    "(table[$0] = $1)", "table[$0]", "(table[$0] ??= $1)", "(table[$0]++)", "(delete table[$0])", "($0 in table)",
    "(bytes[n++ % 3] = $0)", "(frozen[0] = $0)", "(t[0] = $0)", "($0 instanceof String)", "Object.is($0, $1)",
    "map.set($0, $1).size", "map.get($0)", "new Set([$0, $1]).size", "letters.indexOf($0)", "letters.lastIndexOf($0, 1)",
    "bytes.includes($0)", "[$0, , $1].includes($2)", "t.indexOf($0)", "t.lastIndexOf($0)", "t.startsWith($0, 1)", "t.endsWith($0)",
    "String($0).split($1).length", "String.fromCharCode($0)", "Number.isInteger($0)", "JSON.stringify([$0])", "Math.max(...[$0, $1])",
    "[...String($0)].length", "({ ...o, [$0]: $1 }).got", "[$0, $1].filter(Boolean).length", "[$0, $1].some((v) => v)",
    "((a, b = note($0)) => b)($1)", "(([a, ...rest]) => rest[0])([$0, $1])", "new classes[0]($0).value", "([x, y = $0] = [$1])[0]",
    "([table[$0] = $1] = [])[0]", "Uint8Array.from([$0, $1]).reduce((a, b) => a + b)", "Boolean($0)", "(x ||= $0)", "(y &&= $0)",
    "[...letters, $0].join()", "[...letters, letters.push($0)].length", "[...[$0, , $1]].join()", "(1 in [...[$0, , 2]])",
    "[...new Set([$0]), $1].join()", "[...(t + '\\u{1f600}' + $0)].length", "([x, ...table.rest] = [$0, $1]).length", "[...$0].length",
    "[...Object.assign([1], { *[Symbol.iterator]() { yield $0; } })][0]", "t.charCodeAt($0)", "p.at($0)", "t[0].charCodeAt($0)",
    "t.substr($0, $1)", "letters.lastIndexOf($0, $1)", "t.padEnd(6, $0)",
  ];
  const statements = [
    "if ($0) { $3 } else $4",
    "for (let i = 0; i < 2; i++) $3",
    "for (const c of p) { x = c; $3 }",
    "for (const b of bytes) { y = b; if ($0) break; }",
    "for (const key in table) note(key);",
    "{ let k = 0; while (k++ < 2 && $0) $3 }",
    "{ let k = 0; do $3 while (k++ < 1); }",
    // TypeScript, even in a .js file, reads `case (x): (() => …` as the start of an arrow function with a return type.
    "switch ($0) { case $1: note(1); case 'a': $3 break; default: note(2); case $2: note(3); $4 }",
    "(() => { outer: for (let i = 0; i < 2; i++) inner: for (let j = 0; j < 2; j++) { if ($0) continue outer; if ($1) break inner; $3 } })();",
    "(() => { found: switch ($0) { case $1: break found; default: $3 } })();",
    "try { $3 throw $0; } catch (error) { note(error instanceof Error ? error.name : error); } finally { $4 }",
    "try { throw { a: $0 }; } catch ({ a, b = $1 }) { note(a); note(b); }",
    "note((() => { try { $3 return $0; } finally { note($1); } })());",
    "for (const v of (function* () { try { note(yield $0); yield* [$1]; } finally { note(3); } })()) { note(v); if ($2) break; }",
    "{ const [a, ...rest] = [$0, $1]; note(rest[0]); }",
    "{ class A { field = $0; static #s = $1; get both() { return this.field === A.#s; } } note(new A().both); }",
    "note((function () { 'use strict'; $3 return this; })());",
    "console.log($0, note($1));",
  ];
  return {
    expression: fc.oneof(
      depth,
      leaf,
      { weight: 2, arbitrary: shape("($0 $1 $2)", e, fc.constantFrom(...binaryOperators), e) },
      {
        weight: 2,
        arbitrary: fc.oneof(
          ...expressions.map((code) => shape(code, ...Array(new Set(code.match(/\$\d/g)).size).fill(e))),
        ),
      },
    ),
    statement: fc.oneof(
      depth,
      shape("note($0);", e),
      fc.oneof(...statements.map((code) => shape(code, e, e, e, s, s))),
    ),
  };
});

/** The source of `f(t, p)`, which returns a log of all that it did. */
export const program = fc.tuple(fc.boolean(), fc.array(statement, { minLength: 2, maxLength: 5 })).map(
  ([strict, body]) => `${strict ? '"use strict";' : ""}
function f(t, p) {
  const log = [], note = (v) => (log.push(typeof v + ":" + String(v)), v);
  let x = t[0], y = p.charCodeAt(0), n = 0, nothing;
  const letters = t.split(""), bytes = Uint8Array.from(t, (c) => c.charCodeAt(0)), table = {}, map = new Map();
  const frozen = Object.freeze([1]), classes = [class { constructor(value) { this.value = value; } }];
  const o = { get got() { return note(n++); }, m(v) { note(this === o); return v; } };
${body.map((code) => `  try { ${code} } catch (error) { note(error.name); }`).join("\n")}
  return [...log, String(x), String(y), n, bytes.join()].join("|");
}`,
);
