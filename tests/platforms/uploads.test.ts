import { expect, test } from "vitest";
import { fillList } from "../../grader/marks/fill-list.ts";
import { readRoster } from "../../grader/marks/roster.ts";
import { fillCanvasGradebook } from "../../grader/platforms/canvas/upload.ts";
import { rosterFormats } from "../../grader/platforms/index.ts";
import { feedbackPaths } from "../../grader/platforms/moodle/feedback-zip.ts";
import { fillMoodleWorksheet } from "../../grader/platforms/moodle/upload.ts";
import { canvasExport, fileWith, frenchWorksheet, markedStudent, moodleEntry, readCsv } from "../marks/support.ts";

async function fill(render, text, results, column) {
  const roster = await readRoster(fileWith(text), rosterFormats, column, "fr");
  return render(roster, new Map(results.map((result, at) => [roster.people[at], result])), "fr");
}

const comments = "Feedback par commentaires";

test("Moodle: only the grade and comment cells change, with a point for decimals", async () => {
  const rows = readCsv(
    await fill(fillMoodleWorksheet, frenchWorksheet, [markedStudent(12.5), markedStudent(0), markedStudent(null)]),
  );
  expect(rows.map((row) => row.Note)).toEqual(["12.5", "0.000001", ""]);
  expect(rows.map((row) => ({ ...row, Note: "", [comments]: "" }))).toEqual(readCsv(frenchWorksheet));
  expect(rows[0][comments]).toContain("12,5 / 20");
  expect(rows[2][comments]).toBe("");
});

test("Moodle: a worksheet saved again by Excel goes back with commas, on its own scale", async () => {
  const saved = "Notes du TP\nIdentifiant;Note;Note maximale;Dernière modification (note)\nParticipant1;;100,00;-\n";
  expect(await fill(fillMoodleWorksheet, saved, [markedStudent(12.5)])).toBe(
    '\ufeffIdentifiant,Note,Note maximale,Dernière modification (note)\r\nParticipant1,62.5,"100,00",-\r\n',
  );
});

test("Moodle: comments are HTML with no backslash, and keep the teacher's own words across uploads", async () => {
  const first = frenchWorksheet.replace("-,\n", "-,- Vu en TD\n");
  const filled = await fill(fillMoodleWorksheet, first, [markedStudent(1, { comment: 'a<b> & \\"x\\\nsuite' })]);
  expect(readCsv(filled)[0][comments]).toMatch(/^&#45; Vu en TD <br>Motif.*a&#60;b&#62; &#38; &#92;"x&#92; <br>suite/);
  const again = readCsv(await fill(fillMoodleWorksheet, filled.replaceAll("<br>", ""), [markedStudent(2)]))[0][
    comments
  ];
  expect(again).toMatch(/^&#45; Vu en TD <br>Motif – 2 \/ 20[^M]*$/);
});

test("Moodle: feedback paths have five pieces and the download's number", () => {
  const entry = moodleEntry("x", 57);
  expect(feedbackPaths({ name: "../.Léo_D'Essai", entry, people: [{ id: "1" }] }, { platform: "Moodle" })).toEqual([
    "Léo D Essai_57_assignsubmission_file_/feedback.html",
  ]);
  expect(feedbackPaths({ name: "Default group", entry: { platform: "Moodle" }, people: [] })).toEqual([]);
});

test("Canvas: one column, and no row for the excused or the unmarked", async () => {
  expect(
    await fill(
      fillCanvasGradebook,
      canvasExport,
      [markedStudent(12.5), markedStudent(20), markedStudent(null)],
      "5532",
    ),
  ).toBe(
    "\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Lab 2 (5532)\r\nPoints Possible,,,,,50.00\r\n" +
      '"Exemple, Ana",1042,S0001,aexemple,A,31.25\r\n',
  );
});

test("a plain list keeps its separator, and its earlier marks", async () => {
  expect(await fill(fillList, "id;nom;score\n1;Ana;9\n2;Bo;\n", [markedStudent(12.5)])).toBe(
    "\ufeffid;nom;score;Note\r\n1;Ana;9;12,5\r\n2;Bo;;\r\n",
  );
});
