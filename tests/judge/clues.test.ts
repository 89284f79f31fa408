import { expect, it } from "vitest";
import { grade, gradeInFrench } from "../support/grading.ts";

/** A right search, but for what is done to its inputs and its result. */
const search = ({ before = "", after = "found" }) => `export function naiveSearch(text, pattern) {
  ${before};
  const found = [];
  for (let i = 0; i < text.length; i++) if (text.startsWith(pattern, i)) found.push(i);
  return ${after};
}`;

it.each([
  ["clue-sorted-as-text", { after: "found.sort()" }],
  ["clue-long", { after: "Uint8Array.from(found)" }],
  ["clue-nul", { before: "if ([...pattern].some((c) => !c.charCodeAt(0))) return []" }],
  ["clue-code-255", { before: "if ([...pattern].some((c) => c.charCodeAt(0) >= 255)) return []" }],
  ["clue-above-127", { before: "if ([...pattern].some((c) => c.charCodeAt(0) > 127)) return []" }],
  ["clue-empty-text", { before: "text[0].length" }],
  ["clue-single-pattern", { before: "pattern[1].length" }],
])("names what the failing inputs share: %s", async (mistake, fault) => {
  const result = await grade("naive-search", search(fault));
  expect(result).toMatchObject({ mistake, hint: expect.any(String) });
});

it("speaks French, and names the parameter", async () => {
  const { hint } = await gradeInFrench("naive-search", search({ before: "pattern[1].length" }));
  expect(hint).toBe("L’erreur n’apparaît que si pattern est de longueur 1.");
});

it.each([
  ["ordinary inputs fail too", { after: "found.filter((at) => at % 7 !== 5)" }],
  ["long inputs fail, but the shown one is shorter", { before: "if (pattern.length > 100) return []" }],
])("says nothing where %s", async (_what, fault) => {
  const { status, hint } = await grade("naive-search", search(fault));
  expect({ status, hint }).toEqual({ status: "wrong-answer", hint: undefined });
});
