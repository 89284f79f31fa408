import { expect, test } from "vitest";
import { gradesCsv } from "../../grader/report/grades-csv.ts";
import { markedStudent, readCsv } from "../marks/support.ts";

test.each([
  ["en", ",", "12.5"],
  ["fr", ";", "12,5"],
])("grades.csv in %s suits that Excel, and no cell is a formula in either", (language, separator, mark) => {
  const names = ["=1+1", "+x", "-x", "@x", " =1", "a;=1+1", "a,=1+1", "a\n=1", "Doe, Jo"];
  const text = gradesCsv({ language, students: names.map((name) => markedStudent(12.5, { name })) }, ["kmp"]);
  expect(text[0]).toBe("\ufeff");
  expect(text.split(/[,;\n]/).filter((cell) => /^["\s]*[=+@-]/.test(cell))).toEqual([]);
  expect(Object.values(readCsv(text, separator).at(-1)).slice(0, 3)).toEqual(["0429", "Doe, Jo", mark]);
});

test("grades.csv leaves a grader error's cells empty", () => {
  const [row] = readCsv(gradesCsv({ language: "en", students: [markedStudent(null)] }, ["kmp"]));
  expect(row).toMatchObject({ kmp: "", score: "", mark: "" });
});
