// A run is judged against what its exercise declares.
import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../../grader/base/installation.ts";
import { graderOn } from "../../../grader/commands/shared/open-grader.ts";
import { loadCourse } from "../../../grader/course/load.ts";
import { folderWith, read } from "../../support/files.ts";
import { course, grade, gradeInFrench, handedInAs, pool } from "../../support/grading.ts";

const horspool = read(packageRoot, "reference/horspool/solution.ts");
const submission = (path, text) => ({ id: "s", name: "s", files: [{ path, text }], problems: [] });

describe("another algorithm", () => {
  test("earns the share of over-budget, is named, and is shown where it parts", async () => {
    const result = await grade("boyer-moore", handedInAs("turbo-boyer-moore/solution.ts", "boyerMoore"));
    expect(result).toMatchObject({
      status: "over-budget",
      score: 1,
      needsReview: false,
      overBudgetReason: "not-this-algorithm",
      runsLike: { id: "turbo-boyer-moore", title: "Turbo Boyer-Moore" },
      parting: {
        args: ["aaabaabab", "abab"],
        rule: "same-windows",
        finding: "From position 2, the algorithm asked for moves the pattern by 1, and your code by 2.",
      },
    });
    expect(result.cost.every(({ within }) => within)).toBe(true);
  });

  test("is named through an import, and in French", async () => {
    const result = await gradeInFrench("naive-search", {
      "naive-search.ts": 'import { kmp } from "./fast";\nexport const naiveSearch = kmp;',
      "fast.ts": read(packageRoot, "reference/kmp/solution.ts"),
    });
    expect(result.message).toContain("Recherche de Knuth-Morris-Pratt");
    expect(result.parting.finding).toMatch(/^Depuis la position \d+, l’algorithme demandé décale le motif de 1/);
  });

  test("is told apart from right code that is only costly", async () => {
    const costly = horspool.replace("let j = last;", "for (const _ of text.repeat(4)); let j = last;");
    const result = await grade("horspool", costly);
    expect(result).toMatchObject({ status: "over-budget", overBudgetReason: "cost" });
    expect(result.parting).toBeUndefined();
  });

  test("is caught by its state where it compares nothing", async () => {
    const onBigInts = handedInAs("shift-and/right/class-and-generator.ts", "kmp");
    expect(await grade("kmp", onBigInts)).toMatchObject({ status: "over-budget", runsLike: { id: "shift-and" } });
  });

  test("shows an exam no input and no name", async () => {
    const exam = { ...course, settings: { ...course.settings, feedback: "verdicts" } };
    const grader = graderOn(pool, { course: exam, exercises: exam.exercises, language: "en" });
    const graded = await grader.grade(submission("raita.ts", handedInAs("horspool/solution.ts", "raita")), ["raita"]);
    expect(graded.result.exercises[0].overBudgetReason).toBe("not-this-algorithm");
    expect(JSON.stringify(graded.result)).not.toMatch(/Horspool|parting|runsLike/);
    expect(graded.replays).toBeUndefined();
  });
});

describe("a run that fits nothing", () => {
  test("passes with a review, and shows where it parts", async () => {
    const hesitant = horspool.replace("?? pattern.length", "?? Math.max(1, pattern.length - 1)");
    expect(await grade("horspool", hesitant)).toMatchObject({
      status: "passed",
      score: 2,
      needsReview: true,
      parting: { rule: "same-windows" },
    });
  });

  test("is shown on a simpler input than its probe", async () => {
    const capped = horspool
      .replace("?? pattern.length", "?? (pattern.length === 7 ? 6 : pattern.length)")
      .replace("shifts.set(pattern[i], last - i)", "shifts.set(pattern[i], last - i === 5 ? 4 : last - i)");
    const { parting } = await grade("horspool", capped);
    expect(parting.args.join("").length).toBeLessThanOrEqual(21);
    expect(parting.finding).toMatch(/moves the pattern by \d, and your code by \d/);
  });

  test("on hidden probes alone asks for a review, and shows none of them", async () => {
    const onlyHidden = "pattern.length > 3 && pattern.length < 10 && pattern[0] > 'w' && pattern[0] <= 'z'";
    const picky = horspool.replace("?? pattern.length", `?? (${onlyHidden} ? 1 : pattern.length)`);
    const result = await grade("horspool", picky);
    expect(result).toMatchObject({
      status: "passed",
      needsReview: true,
      reviewReason: expect.stringContaining("hidden"),
    });
    expect(result.parting).toBeUndefined();
  });

  test("is not hidden by one comparison that has no place", async () => {
    const smoke = handedInAs("boyer-moore/solution.ts", "horspool").replace(
      "let start = 0;",
      "let start = text[0] === text[1] ? 0 : 0;",
    );
    expect(await grade("horspool", smoke)).toMatchObject({ status: "passed", needsReview: true });
  });
});

test("a verdict is worked out again when the solutions of a rival change", () => {
  const folder = folderWith({});
  for (const path of ["motif.course.ts", "exercises", "reference"])
    cpSync(join(packageRoot, path), join(folder, path), { recursive: true });
  const fingerprints = () => {
    const copy = loadCourse(folder);
    return ["horspool", "lzw"].map(
      graderOn(pool, { course: copy, exercises: copy.exercises, language: "en" }).fingerprint,
    );
  };
  const before = fingerprints();
  appendFileSync(join(folder, "reference/kmp/solution.ts"), "// changed");
  expect(fingerprints().map((after, index) => after === before[index])).toEqual([false, true]);
});
