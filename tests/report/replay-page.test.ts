import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { graderOn } from "../../grader/commands/shared/open-grader.ts";
import { gradedStudentSchema } from "../../grader/judge/result.ts";
import { renderStudentPage } from "../../grader/report/html/student-page.ts";
import { skipBrowserTests } from "../support/browser.ts";
import { read } from "../support/files.ts";
import { course, hiddenKmpText, pool } from "../support/grading.ts";
import { hostileText, overflow, pageOpener } from "../support/open-page.ts";
import { naiveSearch, skipsOverlaps } from "../support/searches.ts";

function graderWith(settings = {}) {
  const graded = { ...course, settings: { ...course.settings, ...settings } };
  const grader = graderOn(pool, { course: graded, exercises: graded.exercises, language: "en" });
  return (text) => grader.grade({ id: "s", name: "s", files: [{ path: "kmp.ts", text }], problems: [] }, ["kmp"]);
}

const grade = graderWith();
const pageOf = (graded, language = "en") => renderStudentPage(graded, { course: "Course", language });

describe("a verdict's replay", () => {
  const gradeExam = graderWith({ feedback: "verdicts" });

  test("is on the counterexample, beside the result and not in it", async () => {
    const graded = gradedStudentSchema.parse(await grade(skipsOverlaps));
    expect(graded.replays.kmp).toMatchObject({ text: "aaa", pattern: "aa", places: [{ file: "kmp.ts", line: 5 }] });
    expect(graded.replays.kmp.reference.sweeps).toEqual([
      [0, 0, 1, 1],
      [1, 1, 1, 1],
    ]);
    expect(JSON.stringify((await grade(skipsOverlaps)).result)).not.toContain("sweeps");
  });

  test("never holds a hidden input", async () => {
    const text = await hiddenKmpText();
    const graded = await grade(naiveSearch.replace("return found", `return text === "${text}" ? [-1] : found`));
    expect([graded.result.exercises[0].status, graded.replays]).toEqual(["wrong-answer", undefined]);
  });

  test("is absent from a pass, an exam and leftover state", async () => {
    const right = readFileSync("reference/kmp/solution.ts", "utf8");
    const keepsState = `const found = [];\n${naiveSearch.replace("const found = [];", "")}`;
    expect((await grade(right)).replays).toBeUndefined();
    expect((await gradeExam(skipsOverlaps)).replays).toBeUndefined();
    expect((await grade(keepsState)).replays).toBeUndefined();
  });
});

describe.skipIf(skipBrowserTests)("a replay in Chromium", () => {
  const open = pageOpener();

  test("is a picture without scripts", async () => {
    const page = await open(pageOf(await grade(skipsOverlaps)), { javaScriptEnabled: false });
    const text = await page.innerText(".replay");
    expect(text).toContain("The runs part at comparison 3: your code compares nothing more");
    expect(text).toContain("text[i + j] === pattern[j]");
    expect(await page.content()).not.toContain("failure[");
    expect(await page.getByRole("img", { name: "Reference, 3 comparisons" }).isVisible()).toBe(true);
    expect(await page.isVisible(".stepper")).toBe(false);
  });

  test("is stepped by keyboard, and the pattern slides", async () => {
    const page = await open(pageOf(await grade(skipsOverlaps)), { reducedMotion: "reduce" });
    const said = () => page.locator(".live > p").allInnerTexts();
    const patternLeft = async () => (await page.locator(".lens > :last-child").last().boundingBox()).x;
    await page.focus(".stepper input");
    await page.keyboard.press("Home");
    expect(await said()).toEqual(["text[0] a = pattern[0] a · match · line 5", "text[0] a = pattern[0] a · match"]);
    expect(await page.innerText(".replay-lines > .current")).toContain("kmp.ts:5");
    const before = await patternLeft();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowRight");
    expect(await said()).toEqual(["no more steps", "text[2] a = pattern[1] a · match"]);
    expect((await patternLeft()) - before).toBe(24);
    await page.getByRole("button", { name: "Previous step" }).press("Enter");
    expect(await page.innerText(".stepper .score")).toBe("2 / 3");
  });

  test("draws a costly input small, and fits a phone", async () => {
    const wasteful = read(packageRoot, "reference/kmp/solution.ts").replace(
      "i++) {\n    while (matched",
      "i++) {\n    for (const _ of text + text);\n    while (matched",
    );
    const html = pageOf(await grade(wasteful), "fr");
    const page = await open(html, { viewport: { width: 340, height: 700 } });
    expect(await page.innerText(".replay")).toContain("le surcoût vient de ce que fait votre code entre deux étapes");
    expect(await page.locator(".run svg.small").count()).toBe(2);
    expect(await overflow(page)).toBeLessThanOrEqual(0);
    expect(html.length).toBeLessThan(60_000);
  });

  test("of another algorithm has its own label, and shows where the runs part", async () => {
    const page = await open(pageOf(await grade(naiveSearch)));
    expect(await page.innerText("#kmp .label")).toBe("Not this algorithm");
    expect(await page.innerText(".legend")).not.toContain("Over budget");
    expect(await page.innerText("#kmp .body")).toMatch(/kmp\("\w{5}", "\w{3}"\)\s+Your code goes back in the text/);
    expect(await page.locator(".run svg:not(.small)").count()).toBe(2);
  });

  test("keeps a student's text as text", async () => {
    const graded = await grade(skipsOverlaps);
    Object.assign(graded.replays.kmp, {
      text: hostileText,
      pattern: hostileText.slice(0, 12),
      costly: true,
      call: hostileText,
    });
    graded.sources[0].text = `\n\n\n\n${hostileText}`;
    const page = await open(pageOf(graded));
    expect([await page.locator("b, img").count(), await page.locator("script").count()]).toEqual([0, 1]);
    expect(await page.innerText(".replay-lines")).toContain("</script></title><b>x</b>");
  });
});
