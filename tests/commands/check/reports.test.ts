import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import MarkdownIt from "markdown-it";
import { expect, onTestFinished, test, vi } from "vitest";
import { classroomResult } from "../../../grader/report/ci/classroom50.ts";
import { motifIn } from "../../support/command.ts";
import { folderWith, read } from "../../support/files.ts";
import { skipsOverlaps } from "../../support/searches.ts";

const hostile =
  "\n::error::forged\n  ::add-mask::x ##[error]forged \u001b[2J\0\uffff]]></failure>\n```\n<img src=x> 5%0A";
const hostileWork = {
  "a,b%##[error]/kmp.js": `export function kmp() {\n  console.log(${JSON.stringify(hostile)});\n  throw new Error(${JSON.stringify(hostile)});\n}`,
};

/** The lines that GitHub's runner would obey. */
function obeyed(log: string): string[] {
  let resume: string | undefined;
  return log.split(/\r\n?|\n/).filter((line) => {
    if (resume) {
      if (line === resume) resume = undefined;
      return false;
    }
    if (line.startsWith("::stop-commands::")) resume = `::${line.slice(17)}::`;
    return !resume && /^\s*::|##\[/.test(line);
  });
}

test("a student's text stays text in the log, the summary and the XML", async () => {
  const folder = folderWith(hostileWork);
  vi.stubEnv("GITHUB_STEP_SUMMARY", join(folder, "summary.md"));
  vi.stubEnv("GITHUB_WORKSPACE", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { exitCode, stdout } = await motifIn(folder, "check", "--github", "--junit", "junit.xml");
  expect(exitCode).toBe(1);
  expect(obeyed(stdout)).toEqual([expect.stringMatching(/^::error file=a%2Cb%25[^,:]*kmp\.js,line=3,.*5%250A/)]);
  expect(stdout).not.toMatch(/##\[|[^\P{Cc}\n]/u);

  const html = new MarkdownIt({ html: true }).render(read(folder, "summary.md"));
  expect(html).toContain("&lt;img");
  expect(html).not.toContain("<img");

  const xml = read(folder, "junit.xml");
  expect(XMLValidator.validate(xml)).toBe(true);
  expect(xml).not.toMatch(/[^\P{Cc}\n]|\uffff/u);
  expect(new XMLParser().parse(xml).testsuites.testsuite.testcase.failure).toContain("]]></failure>");
});

test("--json stays one document, and commands no runner", async () => {
  const { stdout, stderr } = await motifIn(folderWith(hostileWork), "check", "--json", "--github");
  expect(JSON.parse(stdout).students[0].exercises[0].file).toBe(Object.keys(hostileWork)[0]);
  expect(obeyed(stdout)).toEqual([]);
  expect(obeyed(stderr)).toHaveLength(1);
});

test("Classroom 50 gets whole numbers, and partial credit never rounds up", () => {
  const result = (...exercises) =>
    JSON.parse(
      classroomResult({ exercises }, { COMMIT_URL: "c", CLASSROOM: "k" }, new Date("2026-01-02T03:04:05.678Z")),
    );
  const half = { id: "a", status: "over-budget", score: 0.5, maxScore: 1 };
  expect(result(half)).toMatchObject({ classroom: "k", review: "c", datetime: "2026-01-02T03:04:05Z", score: 0 });
  expect(result(half, { id: "b", status: "passed", score: 0.7, maxScore: 0.7 })).toMatchObject({
    score: 12,
    "max-score": 17,
    tests: [
      { "test-name": "a", passed: false, score: 5, "max-score": 10 },
      { "test-name": "b", passed: true, score: 7, "max-score": 7 },
    ],
  });
});

test("writes over its own reports, and over nobody else's file", async () => {
  const folder = folderWith({ "kmp.js": skipsOverlaps, "site/index.html": "mine" });
  const own = ["check", "--out", "out", "--junit", "out/junit.xml", "--classroom50", "result.json"];
  expect((await motifIn(folder, ...own)).exitCode).toBe(1);
  writeFileSync(join(folder, "kmp.js"), "");
  expect((await motifIn(folder, ...own)).exitCode).toBe(1);
  for (const file of ["out/results.json", "result.json"]) expect(read(folder, file)).toContain("not-attempted");

  for (const flags of [
    ["--out", "site"],
    ["--junit", "site/index.html"],
  ]) {
    const { exitCode, stderr } = await motifIn(folder, "check", ...flags);
    expect([exitCode, read(folder, "site/index.html")]).toEqual([2, "mine"]);
    expect(stderr).toContain("will not overwrite");
  }
});

test("a grader error shows its cause, and is never a zero", async () => {
  const folder = folderWith({ "course/exercises/one/stub.ts": "", "work/one.ts": "export const one = 1;" });
  const flags = ["--course", "course", "--junit", "junit.xml", "--classroom50", "result.json"];
  const { exitCode, stderr } = await motifIn(folder, "check", "work", ...flags);
  expect(exitCode).toBe(3);
  expect(stderr).toContain("exercises/one/exercise.ts is missing");
  expect(read(folder, "junit.xml")).toContain("<error ");
  expect(existsSync(join(folder, "result.json"))).toBe(false);
});
