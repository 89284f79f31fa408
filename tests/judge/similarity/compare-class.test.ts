import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readStub } from "../../../grader/course/exercise-files.ts";
import { loadCourse } from "../../../grader/course/load.ts";
import { limits } from "../../../grader/judge/similarity/hand-in.ts";
import { folderWith } from "../../support/files.ts";
import { compare, copyOf, course, exerciseIds, flaggedIn, honest, rewritten, withFiles } from "./classes.ts";
import { reformatted, renamed } from "./disguise.ts";

const [source] = honest;
const copied = [["copy-1", source.id]];
const anyone = fc.constantFrom(...honest);
const holds = (property) => fc.assert(property, { seed: 2026, numRuns: 3 });
const changing = (count, change) => honest.map((author, index) => (index < count ? change(author, index) : author));

describe("copies", () => {
  test("an honest class draws no remark", async () => {
    expect(await compare(honest)).toMatchObject({ compared: 12, flagged: [], identical: [], leftOut: [] });
  });

  test.each(honest.slice(0, 4))("a disguised copy of $id is the only pair flagged", async (author) => {
    expect(await flaggedIn([...honest, copyOf(author)])).toEqual([["copy-1", author.id]]);
  });

  test.each([2, 3, 5, 10])("a copy is found in a class of %i", async (size) => {
    expect(await flaggedIn([...honest.slice(0, size - 1), copyOf(source)])).toEqual(copied);
  });

  test("a copy is found in an assignment of one exercise", async () => {
    expect(await flaggedIn([...honest, copyOf(honest[1])], ["horspool"])).toEqual([["copy-1", honest[1].id]]);
  });

  test("only the exercises that were copied are given as reasons", async () => {
    const partial = withFiles(copyOf(source), { "naive-search.ts": honest[11].files["naive-search.ts"] });
    const { flagged } = await compare([...honest.slice(0, 11), partial]);
    expect(flagged[0].exercises.map(({ exercise }) => exercise)).toEqual(["horspool", "kmp"]);
  });

  test.each([
    [3, 12],
    [6, 12],
    [6, 3],
  ])("a ring of %i is one group, beside the others of %i students", async (size, others) => {
    const copies = Array.from({ length: size - 1 }, (_, index) => copyOf(source, index + 1));
    const { flagged, groups } = await compare([...honest.slice(0, others), ...copies]);
    expect(groups).toEqual([[...copies.map(({ id }) => id), source.id]]);
    expect(flagged).toHaveLength((size * (size - 1)) / 2);
  });

  test("a copy that has all its functions in one file is shown exercise by exercise", async () => {
    const parts = Object.values(source.files).map((text, index) => renamed(text, index));
    const { flagged } = await compare([...honest, { id: "copy-1", files: { "lab.ts": parts.join("\n") } }]);
    expect(flagged.map(({ students }) => students)).toEqual(copied);
    const shown = flagged[0].exercises.find(({ exercise }) => exercise === "kmp").sides[0][0].lines;
    expect(shown.some(({ text }) => text.includes("function kmp"))).toBe(true);
    expect(shown.some(({ text }) => text.includes("function horspool"))).toBe(false);
  });

  test("a copy that hides in imported files is found", async () => {
    const files = Object.entries(copyOf(source).files).flatMap(([path, text], index) => [
      [path, `export * from "./part${index}";`],
      [`part${index}.ts`, text],
    ]);
    expect(await flaggedIn([...honest, { id: "copy-1", files: Object.fromEntries(files) }])).toEqual(copied);
  });

  test.each([
    ["syntax errors", (text) => `let = = 3;\n${text}\nif (`],
    ["everything on one line", (text) => text.replace(/\s+/g, " ")],
  ])("a copy with %s is found", async (_, change) => {
    expect(await flaggedIn([...honest, rewritten(copyOf(source), change)])).toEqual(copied);
  });
});

describe("what was given", () => {
  const helper = honest[11].files["horspool.ts"].replaceAll("horspool", "given");
  const others = (count, change) => changing(count, change).slice(0, 11);

  test.each([
    ["stub.ts", helper, []],
    ["statement.md", `Use this:\n\n~~~ts\n${helper}\n~~~\n`, []],
    ["statement.md", "Write it all.", [[honest[0].id, honest[1].id]]],
  ])("code that two students have counts unless it is in %s (%#)", async (name, text, expected) => {
    const ownCourse = loadCourse(folderWith({ [`exercises/kmp/${name}`]: text }));
    const using = (author, index) => withFiles(author, { "kmp.ts": `${helper}\nexport const kmp = given(${index});` });
    const { flagged } = await compare(others(2, using), ["kmp"], ownCourse);
    expect(flagged.map(({ students }) => students)).toEqual(expected);
  });

  test("untouched stubs are not compared", async () => {
    const files = Object.fromEntries(exerciseIds.map((id) => [`${id}.ts`, readStub(course, id).text]));
    const verdicts = Object.fromEntries(exerciseIds.map((id) => [id, { status: "not-attempted" }]));
    const idle = ["a", "b", "c"].map((id) => ({ id, files, verdicts }));
    expect(await compare([...honest, ...idle])).toMatchObject({ compared: 12, flagged: [], identical: [] });
  });

  test.each([
    [2, [{ paths: ["given.ts"], students: [honest[0].id, honest[1].id], helper: true }]],
    [11, []],
  ])("a helper file that %i students import flags nobody", async (count, identical) => {
    const importing = (author) =>
      withFiles(author, {
        "given.ts": helper,
        "kmp.ts": `import { given } from "./given";\n${author.files["kmp.ts"]}`,
      });
    expect(await compare(others(count, importing))).toMatchObject({ flagged: [], identical });
  });

  test.each([3, 5, 11])("code that a whole class of %i pasted flags nobody", async (size) => {
    const pasting = (author) =>
      withFiles(author, { "kmp.ts": `${author.files["kmp.ts"]}\n${helper}\ngiven("a", "a");` });
    expect(await flaggedIn(honest.slice(0, size).map(pasting))).toEqual([]);
  });
});

describe("identical files", () => {
  const sending = (path, text) => changing(2, (author) => withFiles(author, { [path]: text }));
  const both = [honest[0].id, honest[1].id];

  test("are flagged and named", async () => {
    const { flagged, identical } = await compare(sending("kmp.ts", source.files["kmp.ts"]));
    expect(identical).toEqual([{ paths: ["kmp.ts"], students: both, helper: false }]);
    expect(flagged).toMatchObject([{ students: both, exercises: [{ exercise: "kmp", identical: true }] }]);
  });

  test("draw a remark even where the whole class has them", async () => {
    const { identical } = await compare(["a", "b", "c"].map((id) => ({ ...source, id })));
    expect(identical).toContainEqual({ paths: ["kmp.ts"], students: ["a", "b", "c"], helper: false });
  });

  test("draw none where they are short and commonplace", async () => {
    const textbook = `export function naiveSearch(text: string, pattern: string): number[] {
      const result: number[] = [];
      for (let i = 0; i + pattern.length <= text.length; i++) {
        let j = 0;
        while (j < pattern.length && text[i + j] === pattern[j]) j++;
        if (j === pattern.length) result.push(i);
      }
      return result;
    }`;
    expect(await compare(sending("naive-search.ts", textbook))).toMatchObject({ flagged: [], identical: [] });
  });
});

describe("reasons", () => {
  const wrongAnswer = { call: 'kmp("ab", "b")', actual: "[7]" };
  const failing = (author) => ({
    ...author,
    verdicts: { kmp: { status: "wrong-answer", counterexample: wrongAnswer } },
  });
  const inKmp = ({ flagged }) => flagged[0].exercises.find(({ exercise }) => exercise === "kmp");

  test("a wrong answer counts only where few have it", async () => {
    const copy = failing(copyOf(source));
    const [rare, common] = [
      await compare([...changing(1, failing), copy]),
      await compare([...changing(9, failing), copy]),
    ];
    expect(inKmp(rare).wrongAnswer).toEqual({ ...wrongAnswer, others: 0 });
    expect(inKmp(common).wrongAnswer).toBeUndefined();
    expect(rare.flagged[0].strength).toBeGreaterThan(common.flagged[0].strength);
  });

  test("odd names, comments and unused code are quoted, but not the statement's words", async () => {
    const quoted = "// After a mismatch, naive search forgets what it has read";
    const odd = "// no idea why this wroks but it does\nfunction zorglub(a) { return a * 41 - 7; }";
    const adding = (author) => withFiles(author, { "kmp.ts": `${quoted}\n${author.files["kmp.ts"]}\n${odd}` });
    const likeness = inKmp(await compare([...changing(1, adding), adding(copyOf(source))]));
    expect(likeness).toMatchObject({
      names: ["zorglub"],
      prose: ["no idea why this wroks but it does"],
      unusedCode: true,
    });
  });

  test("shared lines are marked, and dead code is not", async () => {
    const [{ lines }] = inKmp(await compare([...honest, copyOf(source)])).sides[0];
    expect(lines.filter(({ mark }) => mark === "rare").length).toBeGreaterThan(3);
    expect(lines.find(({ text }) => text.includes("item *")).mark).not.toBe("rare");
  });
});

test("files over the limits are named, and the rest is still compared", async () => {
  const copy = withFiles(copyOf(source), { "naive-search.ts": `// ${"x".repeat(limits.file)}` });
  const nested = { id: "nested", files: { "kmp.ts": "(".repeat(40_000) } };
  const { flagged, leftOut } = await compare([...honest, copy, nested]);
  expect(flagged.map(({ students }) => students)).toEqual(copied);
  expect(leftOut).toEqual([
    { student: "copy-1", paths: ["naive-search.ts"] },
    { student: "nested", paths: ["kmp.ts"] },
  ]);
});

describe("properties", () => {
  const strength = async (authors) => (await compare(authors)).flagged[0].strength;

  test("the order of students does not matter", async () => {
    const everyone = [...honest, copyOf(source), copyOf(honest[3], 2)];
    const expected = await compare(everyone);
    const orders = fc.shuffledSubarray(everyone, { minLength: everyone.length });
    await holds(fc.asyncProperty(orders, async (order) => void expect(await compare(order)).toEqual(expected)));
  });

  test("a pair is as alike whichever comes first", () =>
    holds(
      fc.asyncProperty(anyone, async (author) => {
        const first = await strength([...honest, { ...copyOf(author), id: "a" }]);
        expect(await strength([...honest, { ...copyOf(author), id: "z" }])).toBeCloseTo(first, 9);
      }),
    ));

  test("renaming and reformatting a copy once more changes nothing", () =>
    holds(
      fc.asyncProperty(anyone, fc.integer({ min: 2, max: 99 }), async (author, seed) => {
        const again = rewritten(copyOf(author), (text) => reformatted(renamed(text, seed), seed));
        expect(await strength([...honest, again])).toBeCloseTo(await strength([...honest, copyOf(author)]), 2);
      }),
    ));
});
