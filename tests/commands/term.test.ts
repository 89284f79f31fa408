import { utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readCsv } from "../marks/support.ts";
import { motifIn } from "../support/command.ts";
import { read, writeTree } from "../support/files.ts";
import { half, resultsIn, right, workspace } from "../support/small-course.ts";
import { moodleZip, runGrade, worksheet } from "./grade/support.ts";

test("merges Moodle assignments that number their students apart", async () => {
  const root = writeTree(workspace(), {
    "1.zip": moodleZip({ Ana: right, Bo: half }),
    "1.csv": worksheet({ Ana: [2], Bo: [2] }),
    "2.zip": moodleZip({ Ana: half }, 5900),
    "2.csv": worksheet({ Ana: [2], Bo: [] }, 5900),
  });
  for (const lab of [1, 2])
    await runGrade(root, { input: `${lab}.zip`, roster: `${lab}.csv`, out: `lab ${lab}/marks` });
  const tomorrow = new Date(Date.now() + 86_400_000);
  utimesSync(join(root, "lab 2/marks/manual-marks.csv"), tomorrow, tomorrow);
  const { stdout, exitCode } = await motifIn(
    root,
    "term",
    "lab 1/marks=25%",
    "lab 2/marks=75%",
    "--absent",
    "zero",
    "--out",
    "term",
  );
  expect([exitCode, stdout]).toEqual([
    0,
    expect.stringMatching(/counts as 0, for: Bo.*same exercises.*was edited after lab 2\/marks/s),
  ]);
  expect(readCsv(read(root, "term/term.csv")).map(Object.values)).toEqual([
    ["Ana@example.org", "Ana", "20", "10", "12.5", "20", ""],
    ["Bo@example.org", "Bo", "10", "", "2.5", "20", "lab 2/marks: no work"],
  ]);
  await motifIn(root, "term", "lab 1/marks", "lab 2/marks", "--excuse", "lab 2/marks=bo", "--out", "term");
  expect(read(root, "term/term.csv")).toContain("Bo,10,,10,20,lab 2/marks: excused");
  expect(read(root, "term/term.html")).toContain(
    `href="../lab%201/marks/${resultsIn(root, "lab 1/marks").students[0].report}"`,
  );
});

test("a name stays text, and wrong usage names its cause", async () => {
  const root = workspace({ "=1+<b>": right });
  await runGrade(root);
  await motifIn(root, "term", "out", "--out", "term", "--lang", "fr");
  expect(read(root, "term/term.csv")).toContain("\n'=1+<b>;");
  expect(read(root, "term/term.html")).not.toContain("<b>");
  for (const [args, cause] of [
    ["class --out term", /no results.json/],
    ["out=heavy --out term", /a weight is a number/],
    ["out ./out --out term", /named twice/],
    ["out=50% class --out term", /every folder needs one/],
    ["out --excuse out=nobody --out term", /0 students are "nobody"/],
    ["out --out out", /folder of an assignment/],
  ]) {
    expect(await motifIn(root, "term", ...args.split(" "))).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(cause),
    });
  }
});
