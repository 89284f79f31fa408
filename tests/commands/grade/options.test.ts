import { cpSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { motifIn } from "../../support/command.ts";
import { read, scratchFolder, writeTree } from "../../support/files.ts";
import { half, right, workspace } from "../../support/small-course.ts";
import { latePolicy, moodleZip, runGrade, uploaded, worksheet } from "./support.ts";

const lab = () =>
  writeTree(workspace(), {
    "lab.zip": moodleZip({ Ana: right, Bo: half }),
    "Grades.csv": worksheet({ Ana: [2], Bo: [4] }),
  });
const first = { input: "lab.zip", roster: "Grades.csv", ...latePolicy };

test("a run with no option repeats the folder's, and says which and what changed", async () => {
  const root = lab();
  await runGrade(root, first);
  const again = await motifIn(root, "grade", "lab.zip", "--out", "out");
  expect(again.stdout).toMatch(
    /--roster Grades.csv\n {2}--deadline 2026-03-02\n {2}--late-penalty 10.*No mark changed/s,
  );
  expect(uploaded(root)).toEqual({ Ana: 20, Bo: 8 });

  const milder = await motifIn(root, "grade", "lab.zip", "--out", "out", "--late-penalty", "5");
  expect(milder.stdout).toMatch(
    /--late-penalty 5 \(was 10\).*Bo \(4802\): 8\s\/\s20 → 9\s\/\s20\s+late penalty 20% → 10%/s,
  );
  expect(read(root, "out/index.html")).toMatch(/--late-penalty 5 \(was 10\).*>Bo<.*late penalty 20% → 10%/s);
});

test("an option is forgotten with those that depend on it, and stays so", async () => {
  const root = lab();
  await runGrade(root, { ...first, grace: "5m", outOf: 10 });
  const { changes } = await runGrade(root, { input: "lab.zip", forget: ["--deadline"] });
  expect(changes).toEqual(["Bo: 4 / 10 → 5 / 10: late penalty 20% → 0% (no deadline any more)"]);
  const saved = () => JSON.parse(read(root, "out/motif-options.json"));
  expect(saved()).toEqual({ version: 1, roster: "../Grades.csv", "out-of": 10, timezone: "UTC" });
  await runGrade(root, { input: "lab.zip", forget: ["all"], outOf: 8 });
  expect(saved()).toEqual({ version: 1, "out-of": 8 });
});

test("the file may be edited and moved, and a fault in it is named", async () => {
  const root = lab();
  await runGrade(root, first);
  const moved = scratchFolder();
  cpSync(root, moved, { recursive: true });
  rmSync(join(root, "Grades.csv"));
  const text = read(moved, "out/motif-options.json");
  const withFile = (content) => runGrade(writeTree(moved, { "out/motif-options.json": content }), { input: "lab.zip" });
  const edited = `\ufeff${text.replace('"late-penalty": 10', '"late-penalty": 25').replaceAll("\n", "\r\n")}`;
  expect((await withFile(Buffer.from(edited, "utf16le"))).marks.Bo).toBe(5);
  await expect(withFile(text.replace("late-penalty", "penalty"))).rejects.toThrow(/motif-options.json.*"penalty"/);
  await expect(withFile(text.slice(0, 20))).rejects.toThrow(/motif-options.json is not a file of options/);
  renameSync(join(moved, "Grades.csv"), join(moved, "other.csv"));
  await expect(withFile(text)).rejects.toThrow(/Grades.csv, which is gone.*--forget roster/);
});

test("a refused run changes no option, and a deadline keeps the zone in which it was given", async () => {
  const root = lab();
  await runGrade(root, { ...first, timezone: undefined });
  const before = read(root, "out/motif-options.json");
  expect(JSON.parse(before).timezone).toBe(Intl.DateTimeFormat().resolvedOptions().timeZone);
  await expect(runGrade(root, { input: "lab.zip", deadline: "soon" })).rejects.toThrow(/--deadline/);
  expect(read(root, "out/motif-options.json")).toBe(before);
});
