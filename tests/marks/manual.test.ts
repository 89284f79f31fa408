import { expect, test } from "vitest";
import { finalMark } from "../../grader/marks/final-mark.ts";
import { planFor } from "./support.ts";

const students = ["0429", "José", "Jose", { id: "a1", name: "Jo Doe" }, { id: "a2", name: "Jo Doe" }];
const plan = (rows, header = "id;name;exercise;mark;comment") =>
  planFor(students, { manual: `${header}\n${rows}`, outOf: 20 });

test("reads points, shares and comments, as a French spreadsheet saves them", async () => {
  const { students } = await plan("429;;KMP;1,5;Bien\n429;;z_function;75 %;\nJosé;;;3/4;\n;Jose;;;Vu\na1;Jo Doe;;;\n");
  expect(
    students.map(
      ({ manualInput }) => manualInput && { ...manualInput, exercises: Object.fromEntries(manualInput.exercises) },
    ),
  ).toMatchObject([
    { exercises: { kmp: { mark: 1.5, comment: "Bien" }, "z-function": { mark: 1.5 } } },
    { exercises: {}, overall: { mark: 15 } },
    { exercises: {}, overall: { comment: "Vu" } },
    undefined,
    undefined,
  ]);
});

test.each([
  ["nobody;;;1;", /row 2: no student or group of this class is "nobody"/],
  [";Jo Doe;;1;", /any of Jo Doe \(a1\); Jo Doe \(a2\)/],
  ["a1;José;;1;", /any of Jo Doe \(a1\); José/],
  ["a1;;kpm;1;", /no exercise "kpm"/],
  ["a1;;kmp;3;", /"3" is not a mark from 0 to 2/],
  ["a1;;;01-févr;", /not a mark from 0 to 20/],
  ["a1;;;1/0;", /not a mark/],
  ["a1;;;12;\na1;;;13;", /row 3: "13" contradicts/],
])("refuses the row %j", async (rows, message) => {
  await expect(plan(rows)).rejects.toThrow(message);
});

test("refuses a misspelt column rather than skip its marks", async () => {
  await expect(plan("a1;12", "id;makr")).rejects.toThrow(/"makr" is unknown/);
  expect((await plan("a1;12;phoned", "id;mark;# private")).students[3].manualInput.overall.mark).toBe(12);
});

const scored = (...scores) => ({ maxScore: 4, exercises: scores.map((score, at) => ({ id: `e${at}`, score })) });
const markOf = (result, more) => finalMark(result, { outOf: 20, absent: false, withheld: false, ...more }).mark.value;
const onFirst = { exercises: new Map([["e0", { mark: 1 }]]) };

test("applies manual marks, then the penalty, then the scale", () => {
  expect(markOf(scored(0, 2), { manualInput: onFirst, timing: { penalty: 0.1 } })).toBe(13.5);
  expect(markOf(scored(2, 2), { manualInput: { ...onFirst, overall: { mark: 0 } } })).toBe(0);
});

test("a grader error or unseen work has no mark until the teacher gives one", () => {
  expect(markOf(scored(null, 2))).toBeNull();
  expect(markOf(scored(null, 2), { manualInput: onFirst })).toBe(15);
  expect(markOf(scored(2, null), { manualInput: onFirst })).toBeNull();
  expect(markOf(scored(0, 0), { withheld: true })).toBeNull();
  expect(markOf(scored(0, 0), { withheld: true, manualInput: onFirst })).toBe(5);
});

test("finds an id whose letters a Windows code page has lost", async () => {
  const { students } = await planFor(["Nguyễn_1", "Nguyen_1"], { manual: "id,mark\nNguy?n_1,3" });
  expect(students.map(({ manualInput }) => manualInput?.overall.mark)).toEqual([3, undefined]);
});
