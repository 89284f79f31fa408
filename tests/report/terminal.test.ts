import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { renderCheckSummary } from "../../grader/report/terminal/check-summary.ts";
import { supportsColour } from "../../grader/report/terminal/colour.ts";
import { renderExerciseList } from "../../grader/report/terminal/exercise-list.ts";
import { renderStatement } from "../../grader/report/terminal/statement.ts";
import { exercise, graded, midTerm, saturatedWith, wrong } from "./fixtures.ts";

const plain = { language: "en", colour: false } as const;

afterEach(() => vi.unstubAllEnvs());

describe("the summary of a check", () => {
  test("counts by track, names the next exercise, and details one failure", () => {
    const text = renderCheckSummary(graded(midTerm()), plain);
    expect(text).toMatch(/^18 of 39 passed · 37\/78 points\n/);
    expect(text).toMatch(/Bit-parallel search +3\/4 +✓ ✓ ✓ !/);
    expect(text).toContain("motif show boyer-moore");
    expect(text.match(/The verdict on \S+/g)).toEqual(["The verdict on shift-or"]);
  });

  test("draws the failure, with its line and hint", () => {
    const text = renderCheckSummary(graded([wrong("kmp")]), plain);
    expect(text).toContain(
      [
        "  Text           a a b a a a b ␣ a",
        "  invented at 2      a a a",
        "                     ^",
        "  missed at 3          a a a",
        "",
        "  kmp.ts:8",
        "  8 │ if (k > 0 && pattern[k] !== text[i]) k = border[k - 1];",
        "",
        "  Hint: After a mismatch",
      ].join("\n"),
    );
  });

  test("colour changes nothing else", () => {
    const coloured = renderCheckSummary(graded([wrong("kmp")]), { language: "fr", colour: true });
    expect(coloured).toContain("\x1b[");
    expect(stripVTControlCharacters(coloured)).toBe(
      renderCheckSummary(graded([wrong("kmp")]), { ...plain, language: "fr" }),
    );
  });

  test("a fault of the grader shows neither a score nor the trace", () => {
    const text = renderCheckSummary(graded([exercise("kmp", "grader-error", { graderError: "SECRET" })]), plain);
    expect(text).toContain("Not graded");
    expect(text).not.toMatch(/SECRET|point/);
  });

  test("a student's text is never an escape sequence or a workflow command", () => {
    const pieces = [
      "::error::",
      ":",
      "#",
      "##[error]",
      "[",
      "\x1b[2J",
      "\x9b",
      "\x07",
      "\r",
      "\n",
      " ",
      "\u00a0",
      "\u202e",
    ];
    const unit = fc.constantFrom(...pieces, "x".repeat(70));
    const property = fc.property(fc.string({ unit, minLength: 1 }), fc.nat(2), (text, figure) => {
      const { result, sources } = saturatedWith(text);
      const printed = renderCheckSummary(
        { result: { ...result, exercises: [result.exercises[figure]] }, sources },
        plain,
      );
      expect(printed).not.toMatch(/^\s*::|##\[|[^\P{Cc}\n]|\u202e/mu);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

test.each([
  [{}, true, true],
  [{ CI: "true" }, false, false],
  [{ NO_COLOR: "1" }, true, false],
  [{ NO_COLOR: "" }, true, true],
  [{ TERM: "dumb" }, true, false],
  [{ FORCE_COLOR: "1" }, false, true],
  [{ FORCE_COLOR: "0" }, true, false],
])("with %j and isTTY %s, colour is %s", (environment, isTTY, expected) => {
  const variables = { NO_COLOR: undefined, FORCE_COLOR: undefined, TERM: "xterm", ...environment };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  expect(supportsColour({ isTTY })).toBe(expected);
});

describe("a statement", () => {
  const markdown = [
    "# Title",
    "Return *every* position `i + m` of the pattern.",
    "1. first item, long enough to wrap\n   - inner",
    "| a | meaning |\n| - | - |\n| `x` | a cell that is too wide to fit |",
    "```\na b a   a drawing is never wrapped\n  ^\n```",
  ].join("\n\n");
  const options = { colour: false, width: 28 };

  test("is wrapped, but for code and drawings", () => {
    expect(renderStatement(markdown, options).split("\n")).toEqual([
      ...["Title", "═════", ""],
      ...["Return every position", "`i + m` of the pattern.", ""],
      ...["  1. first item, long enough", "     to wrap", "       • inner", ""],
      ...["  a    meaning", "  ───  ──────────────────", "  `x`  a cell that is too", "       wide to fit", ""],
      ...["    a b a   a drawing is never wrapped", "      ^", ""],
    ]);
  });

  test("reads the same as Windows saves it", () => {
    expect(renderStatement(`\ufeff${markdown.replaceAll("\n", "\r\n")}`, options)).toBe(
      renderStatement(markdown, options),
    );
  });
});

test("the list lines exercises up across tracks", () => {
  const entries = [
    { id: "kmp", title: "KMP", track: "Search", functions: ["kmp"], points: 2 },
    { id: "huffman", title: "Codes", functions: ["encode", "decode"], points: 1.5 },
  ];
  expect(renderExerciseList(entries, { language: "fr", colour: false })).toBe(
    "Search\n  kmp      KMP    2 points   kmp\n\nExercices\n  huffman  Codes  1,5 point  encode, decode\n",
  );
});
