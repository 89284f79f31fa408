import { describe, expect, test } from "vitest";
import { renderClassPage } from "../../grader/report/html/class-page.ts";
import { skipBrowserTests } from "../support/browser.ts";
import { hostileText, overflow, pageOpener } from "../support/open-page.ts";
import { exercise, largeClass, results, saturatedWith, student, wrong } from "./fixtures.ts";

const named = (name, exercises, fields = {}) => student(exercises, { id: name.toLowerCase(), name, ...fields });
const settled = { needsReview: true, reviewReason: "Settled.", manual: { overridden: true, automatic: 2 } };
const smallClass = results(
  [
    named("Zoé", [exercise("kmp", "passed", settled)], { report: "students/zoé #1.html" }),
    named("Amir", [wrong("kmp")], { problems: ["work.zip is damaged."] }),
    named("Élise", [wrong("kmp", undefined, { needsReview: true, reviewReason: "Too few comparisons." })]),
    named("Noah", [exercise("kmp", "grader-error", { graderError: "The worker died." })]),
    named("Mei", [exercise("kmp", "missing")], { absent: true, report: undefined }),
  ],
  { notices: ["Amir is not on the roster."], unplaced: ["stray.ts"] },
);

test("says who was late, and which times were used", () => {
  const timings = [
    { source: "worksheet", daysLate: 2 },
    { source: "unknown", daysLate: 0 },
  ];
  const html = renderClassPage(results(timings.map((timing) => named(timing.source, [exercise("kmp")], { timing }))));
  expect(html).toMatch(/1 late.*from the worksheet \(1\), unknown \(1\).*2 d late/s);
});

test("namesakes are told apart by their ids", () => {
  const html = renderClassPage(results(["a1", "a2"].map((id) => student([exercise("kmp")], { id, name: "Jo" }))));
  expect(html).toMatch(/Jo \(a1\).*Jo \(a2\)/s);
});

describe.skipIf(skipBrowserTests)("in Chromium", () => {
  const open = pageOpener();
  const column = (page, index) => page.locator(`tbody tr:not([hidden]) > :nth-child(${index})`).allTextContents();

  test("is whole without scripts", async () => {
    const page = await open(renderClassPage(smallClass), { javaScriptEnabled: false });
    const attention = await page.innerText("main > :first-child");
    expect(attention).toMatch(/worker died.*Noah.*roster.*damaged.*Amir.*Too few.*Élise.*stray\.ts/s);
    expect(attention).not.toContain("Settled.");
    expect(await column(page, 1)).toEqual(["Amir", "Élise", "Meisent nothing", "Noah", "Zoé"]);
    expect(await column(page, 2)).toEqual(["0", "0", "–", "–", "2"]);
    expect(await page.locator("tbody th a").last().getAttribute("href")).toBe("students/zo%C3%A9%20%231.html");
    expect(await page.locator(".spread dd").allInnerTexts()).toEqual(["0", "0.67", "0", "2"]);
    await page.click(".summaries summary");
    expect(await page.innerText(".summaries details")).toMatch(/33%.*2 students · After a mismatch.*Amir.*Élise/s);
    expect(await page.locator("#search").isVisible()).toBe(false);
  });

  test("sorts those without a mark last, both ways", async () => {
    const page = await open(renderClassPage(smallClass));
    await page.getByRole("button", { name: "Mark" }).click();
    expect(await column(page, 2)).toEqual(["0", "0", "2", "–", "–"]);
    await page.keyboard.press("Enter");
    expect(await column(page, 2)).toEqual(["2", "0", "0", "–", "–"]);
  });

  test("sorts and searches 1,000 students, whatever the accents", async () => {
    const students = largeClass(1000);
    const page = await open(renderClassPage(results(students)));
    await page.click("thead th:nth-child(2) button");
    expect((await column(page, 2)).map(Number)).toEqual(students.map(({ score }) => score).sort((a, b) => a - b));
    await page.fill("#search", "number996 ELISE");
    expect(await column(page, 1)).toEqual(["Élise Number996"]);
    await page.fill("#search", "nobody");
    expect(await page.locator("#no-match").isVisible()).toBe(true);
    await page.fill("#search", "");
    expect(await page.innerText("#shown")).toBe("1000");
  });

  test("a student's text stays text, and a report's name stays a relative link", async () => {
    const students = [hostileText, "javascript:alert(1)"].map((text) => saturatedWith(text).result);
    const page = await open(renderClassPage(results(students, { notices: [hostileText], unplaced: [hostileText] })));
    expect([await page.locator("b, img").count(), await page.locator("script").count()]).toEqual([0, 1]);
    expect(await page.innerText(".attention")).toContain("</script></title><b>x</b>");
    expect(await page.locator('a[href*=":"]').count()).toBe(0);
  });

  test("the heading of the marks stays in its column, sorted or not", async () => {
    const students = largeClass(3).map((student) => ({ ...student, mark: { value: 1, outOf: 1000 } }));
    const page = await open(renderClassPage(results(students)), { viewport: { width: 1200, height: 800 } });
    const heading = page.locator("thead th:nth-child(2)");
    for (const _ of ["unsorted", "sorted"]) {
      const [cell, button] = [await heading.boundingBox(), await heading.locator("button").boundingBox()];
      expect(button.x).toBeGreaterThanOrEqual(cell.x);
      await heading.locator("button").click();
    }
  });

  test("what changed stays text", async () => {
    const change = { id: "gone", name: hostileText, from: "1", to: "2", why: [hostileText] };
    const history = { justChanged: true, runs: [{ at: "now", options: [hostileText], changes: [change] }] };
    const page = await open(renderClassPage(smallClass, { history, kept: [] }));
    expect(await page.locator("b, img").count()).toBe(0);
    expect(await page.innerText(".change")).toMatch(/<b>x.*1 → 2.*<b>x/s);
  });

  test("fits a phone", async () => {
    const students = [...largeClass(5), saturatedWith("w".repeat(600)).result];
    const html = renderClassPage(results(students, { language: "fr" }));
    expect(await overflow(await open(html, { viewport: { width: 320, height: 640 } }))).toBe(0);
  });

  test("says so when the class is empty", async () => {
    expect(await (await open(renderClassPage(results([])))).innerText("main")).toBe("No submission was found.");
  });
});
