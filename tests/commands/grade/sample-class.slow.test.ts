import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packageRoot } from "../../../grader/base/installation.ts";
import { statuses } from "../../../grader/judge/result.ts";
import { motifIn } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";

it("the sample class shows every status that a student can cause, and is the same with 1 job and with 8", async () => {
  const folder = scratchFolder();
  const grade = async (jobs) => {
    const { exitCode, stdout } = await motifIn(
      packageRoot,
      "grade",
      "submissions",
      "--out",
      join(folder, jobs),
      "--jobs",
      jobs,
    );
    expect({ exitCode, stdout }).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining(join(folder, jobs, "index.html")),
    });
    return JSON.parse(readFileSync(join(folder, jobs, "results.json"), "utf8"));
  };
  const results = await grade("1");
  expect(await grade("8")).toEqual(results);
  const seen = new Set(results.students.flatMap(({ exercises }) => exercises.map(({ status }) => status)));
  expect(seen).toEqual(new Set(statuses.filter((status) => status !== "grader-error")));
  const kmp = results.students.find(({ name }) => name === "Cora Sample").exercises.find(({ id }) => id === "kmp");
  expect(kmp).toMatchObject({
    status: "limit-exceeded",
    startWith: "naive-search",
    location: { file: "failure-function.ts" },
  });
});
