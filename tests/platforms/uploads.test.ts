import { expect, test } from "vitest";
import { readRoster } from "../../grader/marks/roster.ts";
import { canvasGradebook } from "../../grader/platforms/canvas/upload.ts";
import { plainRoster } from "../../grader/platforms/class-list/upload.ts";
import { feedbackEntries } from "../../grader/platforms/moodle/feedback-zip.ts";
import { moodleWorksheet } from "../../grader/platforms/moodle/upload.ts";
import { gradesCsv } from "../../grader/report/grades-csv.ts";
import { canvasExport, fileWith, frenchWorksheet, moodleEntry, readCsv } from "../marks/support.ts";

function student(value, { comment, name = "Ana", outOf = 20 } = {}) {
  const exercises = [{ id: "kmp", title: "KMP", status: "passed", score: value, maxScore: 20 }];
  const mark = { value, outOf, manual: comment && { overridden: false, comment } };
  return { id: "0429", name, score: value, maxScore: 20, problems: [], exercises, mark };
}

async function fill(render, text, results, column) {
  const roster = await readRoster(fileWith(text), column, "fr");
  return render(roster, new Map(results.map((result, at) => [roster.people[at], result])), "fr");
}

const comments = "Feedback par commentaires";

test("Moodle: only the grade and comment cells change, with a point for decimals", async () => {
  const rows = readCsv(await fill(moodleWorksheet, frenchWorksheet, [student(12.5), student(0), student(null)]));
  expect(rows.map((row) => row.Note)).toEqual(["12.5", "0", ""]);
  expect(rows.map((row) => ({ ...row, Note: "", [comments]: "" }))).toEqual(readCsv(frenchWorksheet));
  expect(rows[0][comments]).toContain("12,5 / 20");
  expect(rows[2][comments]).toBe("");
});

test("Moodle: a worksheet saved again by Excel goes back with commas, on its own scale", async () => {
  const saved = "Notes du TP\nIdentifiant;Note;Note maximale;Dernière modification (note)\nParticipant1;;100,00;-\n";
  expect(await fill(moodleWorksheet, saved, [student(12.5)])).toBe(
    '\ufeffIdentifiant,Note,Note maximale,Dernière modification (note)\r\nParticipant1,62.5,"100,00",-\r\n',
  );
});

test("Moodle: comments are HTML with no backslash, and keep the teacher's own words across uploads", async () => {
  const first = frenchWorksheet.replace("-,\n", "-,- Vu en TD\n");
  const filled = await fill(moodleWorksheet, first, [student(1, { comment: 'a<b> & \\"x\\\nsuite' })]);
  expect(readCsv(filled)[0][comments]).toMatch(/^&#45; Vu en TD <br>Motif.*a&#60;b&#62; &#38; &#92;"x&#92; <br>suite/);
  const again = readCsv(await fill(moodleWorksheet, filled.replaceAll("<br>", ""), [student(2)]))[0][comments];
  expect(again).toMatch(/^&#45; Vu en TD <br>Motif – 2 \/ 20[^M]*$/);
});

test("Moodle: feedback paths have five pieces and the download's number", () => {
  const entry = moodleEntry("x", 57);
  expect(feedbackEntries({ name: "../.Léo_D'Essai", entry, people: [{ id: "1" }] }, { kind: "moodle" })).toEqual([
    "Léo D Essai_57_assignsubmission_file_/feedback.html",
  ]);
  expect(feedbackEntries({ name: "Default group", entry: { moodlePrefix: "Default group" }, people: [] })).toEqual([]);
});

test("Canvas: one column, and no row for the excused or the unmarked", async () => {
  expect(await fill(canvasGradebook, canvasExport, [student(12.5), student(20), student(null)], "5532")).toBe(
    "\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Lab 2 (5532)\r\nPoints Possible,,,,,50.00\r\n" +
      '"Exemple, Ana",1042,S0001,aexemple,A,31.25\r\n',
  );
});

test("a plain list keeps its separator, and its earlier marks", async () => {
  expect(await fill(plainRoster, "id;nom;score\n1;Ana;9\n2;Bo;\n", [student(12.5)])).toBe(
    "\ufeffid;nom;score;Note\r\n1;Ana;9;12,5\r\n2;Bo;;\r\n",
  );
});

test.each([
  ["en", ",", "12.5"],
  ["fr", ";", "12,5"],
])("grades.csv in %s suits that Excel, and no cell is a formula in either", (language, separator, mark) => {
  const names = ["=1+1", "+x", "-x", "@x", " =1", "a;=1+1", "a,=1+1", "a\n=1", "Doe, Jo"];
  const text = gradesCsv({ language, students: names.map((name) => student(12.5, { name })) }, ["kmp"]);
  expect(text[0]).toBe("\ufeff");
  expect(text.split(/[,;\n]/).filter((cell) => /^["\s]*[=+@-]/.test(cell))).toEqual([]);
  expect(Object.values(readCsv(text, separator).at(-1)).slice(0, 3)).toEqual(["0429", "Doe, Jo", mark]);
});

test("grades.csv leaves a grader error's cells empty", () => {
  const [row] = readCsv(gradesCsv({ language: "en", students: [student(null)] }, ["kmp"]));
  expect(row).toMatchObject({ kmp: "", score: "", mark: "" });
});
