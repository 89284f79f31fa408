// What users stored with a release opens whole.
import { appendFileSync, cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { OutputFolder } from "../../grader/commands/grade/store/output-folder.ts";
import { loadSaved } from "../../grader/commands/grade/store/saved-results.ts";
import { graderOn } from "../../grader/commands/shared/open-grader.ts";
import { verifyCourse } from "../../grader/commands/verify/verify-course.ts";
import { loadCourse } from "../../grader/course/load.ts";
import { handout, motifOf } from "../commands/handout/support.ts";
import { motifIn } from "../support/command.ts";
import { filesIn, read, scratchFolder } from "../support/files.ts";
import { pool } from "../support/grading.ts";
import { resultsIn } from "../support/small-course.ts";
import { releases } from "./releases.ts";

const options = "--roster roster.csv --out-of 20 --deadline 2026-03-02 --late-penalty 10 --timezone Europe/Paris";

describe.each(releases)("what $commit wrote", ({ fixtures }) => {
  function copy() {
    const root = scratchFolder();
    cpSync(fixtures, root, { recursive: true });
    return root;
  }

  it("results.json follows today's schema", () => {
    const validate = new Ajv2020().compile(JSON.parse(read(packageRoot, "docs", "results.schema.json")));
    expect(validate(resultsIn(fixtures, "marks")), JSON.stringify(validate.errors)).toBe(true);
  });

  it.each([
    ["marks", options.split(" "), [18, 15, 12]],
    ["marks-from-own-file", [], [2, 1]],
  ])("%s is graded again, and keeps its manual marks", async (out, flags, marks) => {
    const root = copy();
    const { exitCode, stderr } = await motifIn(root, "grade", "class", "--course", "course", "--out", out, ...flags);
    expect([exitCode, stderr]).toEqual([0, ""]);

    const marksIn = (folder) =>
      resultsIn(folder, out).students.map(({ id, report, mark, timing, exercises }) => ({
        id,
        report,
        mark,
        penalty: timing?.penalty,
        exercises: exercises.map(({ status, score, manual }) => ({ status, score, manual })),
      }));
    expect(marksIn(root)).toMatchObject(marksIn(fixtures));
    expect(marksIn(root).map(({ mark }) => mark.value)).toEqual(marks);
    expect(read(root, "marks/manual-marks.csv")).toBe(read(fixtures, "marks/manual-marks.csv"));

    // A file that Motif no longer knew for its own would have been set aside.
    const files = filesIn(join(root, out));
    expect(files).toEqual(expect.arrayContaining(filesIn(join(fixtures, out))));
    expect(files.filter((path) => path.includes(".edited"))).toEqual([]);
  });

  it("a run that leaves its options out says so, and its marks make a term sheet", async () => {
    const root = copy();
    expect((await motifIn(root, "term", "marks", "--out", "term")).exitCode).toBe(0);
    expect(read(root, "term/term.csv")).toContain(",18,18,20,");
    await motifIn(
      root,
      "grade",
      "class",
      "--course",
      "course",
      "--out",
      "marks",
      "--roster",
      "roster.csv",
      "--out-of",
      "20",
    );
    expect(resultsIn(root, "marks").notices[0]).toMatch(/did not yet remember.*: --deadline, --late-penalty\./);
    expect(read(root, "marks/index.html")).toContain("late penalty 10% → 0%");
  });

  it("a manual mark of its own is raised once the verdict changes", async () => {
    const root = copy();
    cpSync(join(root, "class/ana-invented"), join(root, "class/bo-invented"), { recursive: true });
    for (const flags of [["--course", "course", ...options.split(" ")], []]) {
      await motifIn(root, "grade", "class", "--out", "marks", ...flags);
      expect(resultsIn(root, "marks").notices).toContainEqual(
        expect.stringMatching(/keeps your manual mark.*verdict has changed/),
      );
    }
  });

  it("its saved verdicts are read", async () => {
    const folder = await OutputFolder.open(join(copy(), "marks"), "en");
    const saved = await loadSaved(folder, "bo-invented").finally(() => folder.close());
    expect(saved?.exercises).toMatchObject([{ result: { id: "total", status: "wrong-answer" } }]);
  });

  it("its course verifies, with its record of equivalent mutants, and takes a new exercise", async () => {
    const root = copy();
    const folder = join(root, "course");
    cpSync(join(root, "equivalent"), join(folder, "reference", "total"), { recursive: true });
    expect((await motifIn(folder, "new", "second")).exitCode).toBe(0);
    const course = loadCourse(folder);
    expect((await verifyCourse(course, course.exercises, pool, { mutants: true })).exercises).toMatchObject([
      { id: "total", problems: [], mutants: { equivalent: 1 } },
      { id: "second", problems: [] },
    ]);
  });

  it("its kit's pack knows the stub, the answers, the budget and the mistakes", async () => {
    const course = loadCourse(join(fixtures, "kit", ".motif"));
    const grader = graderOn(pool, { course, exercises: course.exercises, language: "en" });
    const check = async (text) => {
      const files = [{ path: "failure-function.ts", text }];
      const { result, replays } = await grader.grade({ id: "s", name: "s", files, problems: [] });
      return { ...result.exercises[0], replay: replays?.["failure-function"] };
    };
    const answer = (name) => read(packageRoot, "reference", "failure-function", name);
    expect(await check(read(fixtures, "kit/src/failure-function.ts"))).toMatchObject({ status: "not-attempted" });
    expect(await check(answer("solution.ts"))).toMatchObject({ status: "passed" });
    expect(await check(answer("wrong/compares-substrings.ts"))).toMatchObject({
      status: "over-budget",
      mistake: "compares-substrings",
    });
    expect(await check(answer("wrong/if-for-while.ts"))).toMatchObject({
      status: "wrong-answer",
      mistake: "if-for-while",
      replay: { reference: { sweeps: expect.any(Array) } },
    });
  });

  it("its kit is brought up to date, and the student's work stays", async () => {
    const kit = join(copy(), "kit");
    const work = join(kit, "src", "failure-function.ts");
    appendFileSync(work, "// my work\n");
    const output = await handout(kit, "--exercise", "failure-function");
    expect(output).toMatch(/^Updated/);
    expect(output).not.toContain("README.md");
    expect(read(work)).toContain("// my work");
    expect(existsSync(join(kit, ".motif", "common"))).toBe(false);
    expect(JSON.parse((await motifOf(kit, "check", "--json")).stdout).students[0].exercises).toMatchObject([
      { id: "failure-function", status: "not-attempted" },
    ]);
  });
});
