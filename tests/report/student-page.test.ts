import { describe, expect, test } from "vitest";
import { renderStudentPage } from "../../grader/report/html/student-page.ts";
import { skipBrowserTests } from "../support/browser.ts";
import { hostileText, overflow, pageOpener } from "../support/open-page.ts";
import { exercise, graded, midTerm, saturatedWith, wrong } from "./fixtures.ts";

const render = (student, language = "en") => renderStudentPage(student, { course: "Text algorithms", language });

test("a fault of the grader shows neither a zero nor the trace", () => {
  const html = render(graded([exercise("a"), exercise("b", "grader-error", { graderError: "SECRET" })]));
  expect(html).toContain("No mark yet");
  expect(html).not.toContain("SECRET");
});

test("a long file that serves many exercises is printed once, with an excerpt at the fault", () => {
  const text = Array.from({ length: 3200 }, (_, index) => `line${index + 1};`).join("\n");
  const failure = wrong("c", undefined, { file: "all.ts", location: { file: "all.ts", line: 100 } });
  const html = render(graded([exercise("a", "passed", { file: "all.ts" }), failure], {}, text));
  const count = (line) => html.split(`${line};`).length - 1;
  expect(["line1", "line100", "line3000", "line3001"].map(count)).toEqual([1, 2, 1, 0]);
  expect(html).toContain("and 200 more");
});

describe.skipIf(skipBrowserTests)("in Chromium", () => {
  const open = pageOpener();

  test("without scripts, it opens with the mark and leads to the next thing to fix", async () => {
    const page = await open(render(graded(midTerm())), { javaScriptEnabled: false });
    expect(await page.locator(".mark").innerText()).toMatch(/37 \/ 78/);
    expect(await page.locator(".next .button").getAttribute("href")).toBe("#shift-or");
    expect(await page.locator("#kmp .faulty").innerText()).toContain("if (k > 0 &&");
    expect(await page.locator("#kmp .faulty").getAttribute("start")).toBe("8");
    expect(await page.locator("#kmp .example dd").allInnerTexts()).toEqual(['kmp("aabaaab a", "aaa")', "[3]", "[2]"]);
    expect(await page.locator("#horspool .cost tr").last().innerText()).toMatch(/8,000\s+↑ stopped\s+19,200\s+9,600/);
    expect(await page.locator("#substring .chart").isVisible()).toBe(false);
    await page.click("#substring summary");
    expect(await page.locator("#substring .chart").isVisible()).toBe(true);
  });

  test("shows the final mark, the lateness and the teacher's words, in French", async () => {
    const manual = { overridden: true, automatic: 0, comment: "Presque." };
    const timing = { daysLate: 1, penalty: 0.1, summary: "Un jour de retard." };
    const student = graded([wrong("kmp", undefined, { manual, score: 1.5 })], {
      mark: { value: 13.5, outOf: 20 },
      timing,
    });
    const text = await (await open(render(student, "fr"))).innerText("body");
    expect(text).toMatch(/1,5\s\/\s2.*retard\s:\s10\s%.*13,5 \/ 20.*Un jour de retard.*Presque.*automatique\s: 0/s);
  });

  test("a student's text stays text", async () => {
    const html = render(saturatedWith(hostileText));
    expect(html.isWellFormed()).toBe(true);
    const page = await open(html);
    expect(await page.locator("b, img, script").count()).toBe(0);
    expect(await page.innerText("h1")).toBe(hostileText.replace("\ud800\0", "\\u{d800}\\x00"));
  });

  test.each([
    ["a whole course", graded(midTerm())],
    ["very long words", saturatedWith("w".repeat(600))],
  ])("%s fits a phone", async (_, student) => {
    expect(await overflow(await open(render(student, "fr"), { viewport: { width: 320, height: 640 } }))).toBe(0);
  });

  test("is dark on a dark screen; on paper it is light, with every failure unfolded", async () => {
    const page = await open(render(graded(midTerm())), { colorScheme: "dark" });
    const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const treeShown = () => page.evaluate(() => document.querySelector(".tree").checkVisibility());
    expect([await paper(), await treeShown()]).toEqual(["rgb(20, 22, 27)", false]);
    await page.emulateMedia({ media: "print" });
    expect([await paper(), await treeShown()]).toEqual(["rgb(255, 255, 255)", true]);
  });

  test("a link to a folded exercise shows it", async () => {
    const page = await open(render(graded(midTerm())));
    await page.click('nav a[href="#huffman-codes"]');
    expect(await page.evaluate(() => document.querySelector(".tree").checkVisibility())).toBe(true);
  });
});
