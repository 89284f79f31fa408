// Right code in any style passes, and nothing else passes in silence.
import { extname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { filesIn, read } from "../support/files.ts";
import { grade } from "../support/grading.ts";

async function gradeAll(...folder) {
  const root = join(packageRoot, "tests", "samples", ...folder);
  const verdicts = [];
  for (const path of filesIn(root).sort()) {
    const [id] = path.split("/");
    const { status, needsReview } = await grade(id, { [id + extname(path)]: read(root, path) });
    verdicts.push({ path, status, needsReview });
  }
  expect(verdicts.length).toBeGreaterThan(0);
  return verdicts;
}

describe.each(["batch", "hard-cases"])("%s", (folder) => {
  test("no right solution is rejected, and under 3% need a review", async () => {
    const verdicts = await gradeAll(folder, "right");
    expect(verdicts.filter(({ status }) => status !== "passed")).toEqual([]);
    const reviewed = verdicts.filter(({ needsReview }) => needsReview).map(({ path }) => path);
    expect(reviewed.length / verdicts.length, reviewed.join()).toBeLessThan(0.03);
  });

  test("every impostor is over budget, or needs a review", async () => {
    const verdicts = await gradeAll(folder, "wrong");
    const caught = ({ status, needsReview }) => status === "over-budget" || (status === "passed" && needsReview);
    expect(verdicts.filter((verdict) => !caught(verdict))).toEqual([]);
  });
});
