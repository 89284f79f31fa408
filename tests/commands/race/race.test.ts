import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { skipBrowserTests } from "../../support/browser.ts";
import { motifIn } from "../../support/command.ts";
import { folderWith } from "../../support/files.ts";
import { hostileText, overflow, pageOpener } from "../../support/open-page.ts";
import { naiveSearch, skipsOverlaps } from "../../support/searches.ts";

async function race(source, text, pattern, ...flags) {
  const folder = folderWith({ "kmp.js": source, "text.txt": text });
  const args = ["--text", "text.txt", "--pattern", pattern, "--exercise", "kmp", "--jobs", "1", "--json", ...flags];
  const { stdout, stderr } = await motifIn(folder, "race", ...args);
  expect(stderr).toBe("");
  return { folder, ...JSON.parse(stdout) };
}

test("counts the student's search and the reference", async () => {
  const { entries, matches } = await race(naiveSearch, "a".repeat(100), "aaaa");
  expect(matches).toBe(97);
  expect(entries).toMatchObject([
    { author: "student", status: "agrees", comparisons: 97 * 4 },
    { author: "reference", status: "agrees", comparisons: 103 },
  ]);
});

test("says where a search goes wrong in a genome", async () => {
  const { entries } = await race(skipsOverlaps, ">one\nGGA\n>two\nCAGac\naca\n", "aca", "--no-references");
  expect(entries).toHaveLength(1);
  expect(entries[0].disagreement).toMatchObject({ kind: "missed", missed: 1, record: { name: "two", position: 5 } });
});

test("explains a table of 256 entries that loops on a wide character", async () => {
  const source = `function kmp(text, pattern) {
    const step = new Array(256).fill(1), found = [];
    let i = 0;
    while (i !== text.length) { if (text.startsWith(pattern, i)) found.push(i); i += step[text.charCodeAt(i)] | 0; }
    return found;
  }`;
  const [entry] = (await race(source, "un cœur, un autre", "un", "--no-references")).entries;
  expect(entry).toMatchObject({
    status: "narrow-only",
    matches: 2,
    message: expect.stringContaining("loops for ever"),
  });
});

test("takes more positions than a graded call may return", async () => {
  const source = "const kmp = (text) => [...new Array(text.length).keys()];";
  const [entry] = (await race(source, "a".repeat(750_000), "a", "--no-references")).entries;
  expect(entry).toMatchObject({ status: "agrees", matches: 750_000 });
});

describe.skipIf(skipBrowserTests)("the page", () => {
  const open = pageOpener();

  test("charts the race, fits a phone, and keeps the text as text", async () => {
    const text = `aaa${hostileText.replace("\0", "").slice(17)}`;
    const { folder } = await race(skipsOverlaps, text, "aa", "--out", "race.html");
    const page = await open(readFileSync(join(folder, "race.html"), "utf8"), { viewport: { width: 340, height: 700 } });
    expect(await page.locator(".bar").count()).toBe(6);
    expect(await page.innerText(".context")).toContain("<b>x</b>");
    expect(await page.locator("b, img, script").count()).toBe(0);
    expect(await overflow(page)).toBeLessThanOrEqual(0);
  });
});
