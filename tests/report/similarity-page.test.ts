import { describe, expect, test } from "vitest";
import { similarityReport } from "../../grader/commands/grade/similarity.ts";
import { renderSimilarityPage } from "../../grader/report/html/similarity-page.ts";
import { copyOf, course, exerciseIds, graded, honest } from "../judge/similarity/classes.ts";
import { skipBrowserTests } from "../support/browser.ts";
import { hostileText, overflow, pageOpener } from "../support/open-page.ts";

function report(authors, language = "en") {
  async function* students() {
    for (const author of authors) yield graded(author);
  }
  const exercises = course.exercises.filter(({ id }) => exerciseIds.includes(id));
  return similarityReport(students(), { course, exercises, language });
}

/** A pair with `text` wherever a student can put some. */
function pairWith(text: string, lineCount: number) {
  const lines = Array.from({ length: lineCount }, (_, index) => ({ number: index + 1, text, mark: "rare" }));
  const side = [{ path: text, lines }];
  const wrongAnswer = { call: text, actual: text, others: 1 };
  const likeness = { exercise: "kmp", containment: 1, names: [text], prose: [text], wrongAnswer, sides: [side, side] };
  return { students: ["a", "b"], strength: 2, exercises: [likeness] };
}

function pageOf(fields, name = "Jo") {
  const empty = { compared: 2, flagged: [], groups: [], closest: [], identical: [], leftOut: [] };
  const students = ["a", "b"].map((id) => ({ id, name, report: `${name}.html` }));
  return renderSimilarityPage(
    { ...empty, ...fields },
    { course: "Course", language: "en", students, titles: new Map() },
  );
}

test.each([
  ["en", /Likeness is no proof.*100% of the distinctive code/s],
  ["fr", /n’est pas une preuve.*100\s% du code distinctif/s],
])("in %s, a copy is flagged with its reasons, a caution and links", async (language, sentences) => {
  const { html, flagged } = await report([...honest, copyOf(honest[0])], language);
  expect(flagged).toEqual([["copy-1", "honest-00"]]);
  expect(html).toMatch(sentences);
  expect(html).toContain('href="students/copy-1.html#kmp"');
  expect(html).not.toContain("honest-05");
});

test("an honest class, and a class of one or none, are told so", async () => {
  expect((await report(honest)).html).toContain("No pair is more alike than chance explains.");
  expect((await report(honest.slice(0, 1))).html).toContain("Fewer than two students");
  expect((await report([])).html).toContain("Fewer than two students");
});

test("the page stays small, however much is flagged", () => {
  const html = pageOf({ flagged: Array(2000).fill(pairWith("let a = 1; ".repeat(50), 1000)) });
  expect(html.length).toBeLessThan(5_000_000);
  expect(html).toMatch(/850 more lines not shown.*to keep this page small.*and 1700 more/s);
});

describe.skipIf(skipBrowserTests)("in a browser", () => {
  const open = pageOpener();

  test("students' text stays text, and fits a phone", async () => {
    const pair = pairWith(hostileText, 3);
    const files = { paths: [hostileText], students: ["a", "b"], student: "a" };
    const fields = { flagged: [pair], closest: [pair], groups: [["a", "b"]], identical: [files], leftOut: [files] };
    const page = await open(pageOf(fields, hostileText), { viewport: { width: 360, height: 700 } });
    expect(await page.locator("main b, main img, script").count()).toBe(0);
    expect(await page.locator("#flagged mark").first().textContent()).toContain("<b>x</b>");
    expect(await overflow(page)).toBe(0);
  });

  test("on paper, flagged pairs unfold side by side, and those below the bar stay folded", async () => {
    const pair = pairWith("let a = 1;", 3);
    const page = await open(pageOf({ flagged: [pair, pair], closest: [{ ...pair, strength: 0.99 }] }));
    const shown = () =>
      page.evaluate(() => [...document.querySelectorAll(".listing")].map((each) => each.checkVisibility()));
    expect(await shown()).toEqual([false, false, false, false, false, false]);
    await page.emulateMedia({ media: "print" });
    expect(await shown()).toEqual([true, true, true, true, false, false]);
    const [left, right] = [0, 1].map((side) => page.locator(".listing").nth(side).boundingBox());
    expect((await left).y).toBe((await right).y);
    expect(await page.locator("#closest .tag").textContent()).toBe("not flagged · 0.9 × the bar");
  });
});
