import { existsSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import * as z from "zod";
import { packageRoot } from "../../../grader/base/installation.ts";
import { resultsSchema } from "../../../grader/judge/result.ts";
import { canvasExport, frenchHeader, readCsv } from "../../marks/support.ts";
import { motifIn } from "../../support/command.ts";
import { inFolder, read, writeTree } from "../../support/files.ts";
import { half, resultsIn, right, workspace } from "../../support/small-course.ts";
import { makeZip, unzip } from "../../support/zip.ts";

const schemaFile = join(packageRoot, "docs", "results.schema.json");

test("the published schema is current; `vitest -u` rewrites it", async () => {
  // The input side of a zod object allows fields that it does not list.
  const schema = { title: "Motif results", ...z.toJSONSchema(resultsSchema, { io: "input" }) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(schemaFile);
});

// Invented students: what each sent, and the mark out of 20 that it deserves.
const habits = [
  [right, "20"],
  [half, "10"],
  [{ "rendu.zip": makeZip({ ...inFolder("tp/tp", right), "__MACOSX/tp/._double.ts": "\0" }) }, "20"],
  [{ "Double (1).ts": iconv.encode(`// é\r\n${right["double.ts"]}`, "utf16") }, "10"],
  [{ "tp8.ts": iconv.encode(`// é\n${Object.values(right).join("\n")}`, "win1252") }, "20"],
  [{ ...right, "negate.ts": "export function negate(n) { for (;;); }" }, "10"],
  [{ "double.ts": "export function double( {" }, "0"],
  [{ "rendu.rar": "Rar!\x1a\x07\0" }, ""],
];

test("a French Moodle download of 40 becomes a filled worksheet and a feedback zip", async () => {
  const names = ["Léo D'Essai", "Léo D'Essai", "José Fictif", "Jose Fictif", "=1+1"];
  const people = Array.from({ length: 42 }, (_, at) => ({ number: 4800 + at, name: names[at] ?? `Élève ${at}` }));
  const sent = people.slice(0, 40).map(({ number, name }, at) => {
    return inFolder(`${name.replace("'", "")}_${number}_assignsubmission_file`, habits[at % 8][0]);
  });
  const rows = people.map(({ number, name }, at) => {
    const time = at >= 40 ? "-" : `"${[8, 16].includes(at) ? "mardi 3" : "lundi 2"} mars 2026, 09:05"`;
    return `Participant${number},"${name}",,${at < 40 ? "Remis" : "Pas de travail remis"},,"20,00",Oui,${time},-,`;
  });
  const root = writeTree(workspace(), {
    "devoir.zip": makeZip(Object.assign({ "consignes.pdf": "%PDF" }, ...sent)),
    "Notes.csv": `\ufeff${[frenchHeader, ...rows].join("\n")}`,
    "manuel.csv": "id;note;commentaire;prolongation\n4816;;;04/03/2026\n4841;12,5;Oral de rattrapage;\n",
  });
  const options =
    "--roster Notes.csv --manual manuel.csv --deadline 2026-03-02 --late-penalty 10 --timezone Europe/Paris";
  const { exitCode, stdout } = await motifIn(root, ...`grade devoir.zip --out out --lang fr ${options}`.split(" "));
  expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/Moodle.*40 travaux ; 2 .*consignes\.pdf/s)]);

  const worksheet = readCsv(read(root, "out/moodle-worksheet.csv"));
  const deserved = [...sent.map((_, at) => habits[at % 8][1]), "", "12.5"].with(8, "18");
  expect(worksheet.map((row) => row.Note)).toEqual(deserved.map((mark) => (mark === "0" ? "0.000001" : mark)));
  expect(worksheet[41]["Feedback par commentaires"]).toContain("Oral de rattrapage");

  const results = resultsIn(root);
  expect(results.students.filter(({ absent }) => absent).map(({ id }) => id)).toEqual(["4840", "4841"]);
  const feedback = await unzip(join(root, "out/moodle-feedback.zip"));
  expect(Object.keys(feedback)).toHaveLength(40);
  for (const [path, page] of Object.entries(feedback)) {
    const student = results.students.find(({ id }) => id.endsWith(`_${path.split("_")[1]}`));
    expect(page.toString()).toBe(read(root, "out", student.report));
  }
  expect(feedback["José Fictif_4802_assignsubmission_file_/feedback.html"].toString()).not.toContain("Essai");

  const validate = new Ajv2020().compile(JSON.parse(read(schemaFile)));
  expect(validate({ ...results, addedLater: true }), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...results, students: [{ id: 1 }] })).toBe(false);
});

test("a Canvas download fills the gradebook's column", async () => {
  const root = writeTree(workspace(), {
    "submissions.zip": makeZip({ "exempleana_LATE_1042_88310_double-1.ts": right["double.ts"] }),
    "book.csv": canvasExport,
  });
  const grade = (...more) => motifIn(root, "grade", "submissions.zip", "--out", "out", ...more);
  const marks = () => readCsv(read(root, "out/canvas-gradebook.csv")).map((row) => [row.ID, row["Lab 2 (5532)"]]);
  expect((await grade("--roster", "book.csv", "--column", "Lab 2")).stdout).toContain("Canvas says late");
  expect(marks().slice(1)).toEqual([["1042", "25"]]);
  await grade("--roster", "book.csv", "--column", "Lab 2", "--absent-zero");
  // Cy sent nothing, but has a mark in Canvas.
  expect(marks().slice(1)).toEqual([["1042", "25"]]);
  await grade("--forget", "roster");
  expect(existsSync(join(root, "out/canvas-gradebook.csv"))).toBe(false);
});

test("look-alike names get their own rows and pages, with the output inside the class folder", async () => {
  const ids = ["0429", "Doe, Jo", "Jose", "José"];
  const root = workspace(Object.fromEntries(ids.map((id) => [id, right])));
  for (const _ of [1, 2]) expect((await motifIn(root, "grade", "class", "--out", "class/marks")).exitCode).toBe(0);
  const { students, unplaced } = resultsIn(root, "class/marks");
  expect(unplaced).toEqual([]);
  expect(readCsv(read(root, "class/marks/grades.csv")).map(({ id }) => id)).toEqual(ids);
  for (const { name, report } of students) {
    const page = read(root, "class/marks", report);
    expect(page).toContain(`<title>${name} `);
    expect(ids.filter((other) => page.includes(other))).toEqual([name]);
  }
});

test.each([
  ["nowhere --out out", /nowhere/],
  ["class", /--out/],
  ["class --out class", /cannot be the folder of submissions/],
  ["class --out shared.ts", /Cannot write/],
  ["class --out out --roster none.csv", /Cannot read none\.csv/],
  ["class --out out --points triple=2", /no exercise "triple"/],
  ["class --out out --out-of 0", /above 0/],
  ["class --out out --forget seed", /"seed" is none of course, exercise/],
  ["class --out out --add --replace", /cannot be used with/],
  ["class --out out --deadline soon", /--deadline: "soon"/],
])("grade %s names the cause and writes nothing", async (args, message) => {
  const root = workspace({ ana: right });
  const { exitCode, stderr } = await motifIn(root, "grade", ...args.split(" "));
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(existsSync(join(root, "out"))).toBe(false);
});
