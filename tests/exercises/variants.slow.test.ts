// `motif verify` hands in each reference as the other searches. This does the same with the accepted variants.
import { expect, test } from "vitest";
import { readHidden, readVariants } from "../../grader/course/exercise-files.ts";
import { doubtAbout, judgeFunction } from "../../grader/judge/judge-function.ts";
import { compileCourseFile } from "../../grader/judge/pack/answers.ts";
import { Packs } from "../../grader/judge/pack/packs.ts";
import { judgeRun } from "../../grader/judge/run/judge-run.ts";
import { Runner } from "../../grader/judge/runner.ts";
import { course, pool } from "../support/grading.ts";

const searches = course.exercises.filter((exercise) => readHidden(course, exercise).kind === "search");
const packs = new Packs(course, pool);

/** The bad-character rule on the mismatched character is in both statements. */
const inBoth = {
  horspool: /^reference\/boyer-moore-simple\/right\/distance-table/,
  "boyer-moore-simple": /^reference\/horspool\/right\/mismatched-character/,
};

test.each(searches)(
  "no variant of another search passes as $id, but for an automaton with a review",
  async (exercise) => {
    const suite = (await packs.suites(exercise)).at(-1);
    const { mayPass = [] } = readHidden(course, exercise);
    const passing = [];
    await pool.use(async (sandbox) => {
      for (const other of searches.filter(({ id }) => id !== exercise.id && !mayPass.includes(id))) {
        for (const file of readVariants(course, other.id).filter(({ path }) => !inBoth[exercise.id]?.test(path))) {
          const name = Object.keys(other.definition().functions).at(-1);
          const runner = new Runner(sandbox, await compileCourseFile(sandbox, file), exercise.definition(), name);
          if ((await judgeRun(runner, suite)).finding?.convicts) continue;
          const verdict = await judgeFunction(runner, suite, true);
          expect(verdict.status, file.path).not.toBe("compile-error");
          if (verdict.status === "passed")
            passing.push({ path: file.path, flagged: doubtAbout(verdict) !== undefined });
        }
      }
    });
    // An automaton looks like a search on characters renamed to numbers, which is right code.
    expect(passing.filter(({ path, flagged }) => !flagged || path !== "reference/kmp/right/automaton.ts")).toEqual([]);
  },
);
