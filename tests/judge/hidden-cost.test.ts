// The teacher's run measures cost on inputs that no kit holds.
import { describe, expect, test } from "vitest";
import { fromWire } from "../../grader/base/values/wire.ts";
import { graderOn } from "../../grader/commands/shared/open-grader.ts";
import { loadCourse } from "../../grader/course/load.ts";
import { Packs } from "../../grader/judge/pack/packs.ts";
import { course, grade, pool } from "../support/grading.ts";
import { courseWith, quadraticSum, sum, total } from "../support/scaffolded-course.ts";

const suiteOf = async (of, id, seed) =>
  (
    await new Packs(of, pool).suites(
      of.exercises.find((each) => each.id === id),
      seed,
    )
  )[0];
const inputsOf = (families) => families.flatMap(({ points }) => points.map(({ args }) => args));

test("hidden inputs have other lengths of pattern and other letters, and follow the seed", async () => {
  const { cost, hiddenFamilies } = await suiteOf(course, "kmp", "one");
  expect(hiddenFamilies).toHaveLength(cost.families.length);
  for (const [text, pattern] of inputsOf(hiddenFamilies)) {
    expect(pattern.length).not.toBe(64);
    expect(text.at(-1)).not.toBe("a");
  }
  expect((await suiteOf(course, "kmp", "one")).hiddenFamilies).toEqual(hiddenFamilies);
  expect(inputsOf((await suiteOf(course, "kmp", "two")).hiddenFamilies)).not.toEqual(inputsOf(hiddenFamilies));
});

test("a table of the kit's answers is over budget, and no hidden input is shown", async () => {
  const { cost, hiddenFamilies } = await suiteOf(course, "z-function");
  const known = cost.families.flatMap(({ points }) =>
    points.map(({ args, expected }) => [args[0], fromWire(expected)]),
  );
  const result = await grade(
    "z-function",
    `const known = new Map(${JSON.stringify(known)});
    export const zFunction = (s) => known.get(s) ?? [...s].map((_, i) => { let k = 0; while (i + k < s.length && s[k] === s[i + k]) k++; return k; });`,
  );
  expect(result).toMatchObject({
    status: "over-budget",
    overBudgetReason: "cost",
    message: expect.stringContaining("hidden"),
  });
  expect(result.cost.every(({ within }) => within)).toBe(true);
  for (const [input] of inputsOf(hiddenFamilies)) expect(JSON.stringify(result)).not.toContain(input.slice(0, 12));
});

describe("a course that says nothing of hidden cost inputs", () => {
  const definition = (family, more = "") => ({
    "exercises/total/exercise.ts": `export default { title: "Total", functions: { total: {
      params: ["numbers"], examples: [{ args: [[1, 2]], returns: 3 }], ${more}
      cost: { families: [{ label: "ones", ${family} }] } } } };`,
  });
  const ones = "sizes: [20, 100], input: (n) => [Array(n).fill(1)]";
  async function gradeIn(changes, body) {
    const own = loadCourse(courseWith(changes));
    const grader = graderOn(pool, { course: own, exercises: own.exercises, language: "en" });
    const { result } = await grader.grade({
      id: "s",
      name: "s",
      files: [{ path: "total.ts", text: total(body) }],
      problems: [],
    });
    return result.exercises[0];
  }
  const familiesIn = async (changes) => (await suiteOf(loadCourse(courseWith(changes)), "total")).hiddenFamilies;

  test("gets them at other sizes", async () => {
    expect(
      await gradeIn(definition(ones), `if ([20, 100].includes(numbers.length)) { ${sum} }\n${quadraticSum}`),
    ).toMatchObject({ status: "over-budget" });
    expect(await gradeIn(definition(ones), sum)).toMatchObject({ status: "passed", needsReview: false });
  });

  test.each([
    ["has no size between its own", "sizes: [2, 3], input: (n) => [Array(n).fill(1)]"],
    ["throws at other sizes", "sizes: [20, 100], input: (n) => [Array({ 20: 20, 100: 100 }[n] ?? -1).fill(1)]"],
    ["would make fractions", "sizes: [20, 100], input: (n) => [Array(n).fill(n / 20)]"],
  ])("gets none from a family that %s", async (_, family) => {
    expect(await familiesIn(definition(family))).toEqual([]);
  });

  test("fails a wrong answer on them only where `accepts` vouches for the input", async () => {
    const picky = `if (numbers.length > 60 && numbers.length !== 100) return -1;\n${sum}`;
    expect(await gradeIn(definition(ones), picky)).toMatchObject({ status: "passed", needsReview: true });
    expect(await gradeIn(definition(ones, "accepts: () => true,"), picky)).toMatchObject({ status: "wrong-answer" });
  });
});
