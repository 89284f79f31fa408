import fc from "fast-check";
import { expect, test } from "vitest";
import { sourceLines } from "../../grader/base/text.ts";
import { highlightLines } from "../../grader/report/html/highlight.ts";

const entities = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'", "&amp;": "&" };
const textOf = (html) => html.replace(/<[^>]*>/g, "").replace(/&[#\w]+;/g, (entity) => entities[entity]);

test("each line keeps its text and closes its own tags", () => {
  const pieces = fc.constantFrom(
    "/*",
    "*/",
    "`",
    "${",
    "}",
    '"',
    "<b>",
    "</span>",
    "&lt;",
    "let a",
    "(",
    "//",
    "\n",
    "\n",
  );
  const property = fc.property(fc.string({ unit: pieces, maxLength: 30 }), (source) => {
    const lines = source.split("\n");
    const html = highlightLines(lines, "f.ts");
    expect(html.map(textOf)).toEqual(lines);
    for (const line of html) expect(line.split("<span").length).toBe(line.split("</span>").length);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the end of a huge file is plain, and still escaped", () => {
  const html = highlightLines(new Array(20_000).fill("if (a<b) {}"), "f.ts");
  expect([html.length, html[0].includes("<span"), html.at(-1)]).toEqual([20_000, true, "if (a&lt;b) {}"]);
});

test("every kind of line ending gives the same lines", () => {
  for (const ending of ["\n", "\r\n", "\r"]) {
    expect(sourceLines(`\ufeffa${ending}${ending}b${ending}`)).toEqual(["a", "", "b"]);
  }
});
