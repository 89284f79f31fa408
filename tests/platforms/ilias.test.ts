import { describe, expect, test } from "vitest";
import { code, readClass, waysToSave, zipWith } from "../intake/support.ts";
import { inFolder } from "../support/files.ts";
import { enrolDownload } from "./support.ts";

const download = (files, folder = "Abgaben") => ({
  ...inFolder(`Blatt 01/${folder}`, files),
  "Blatt 01/Blatt 01.xlsx": "",
});

const people = {
  "Exemple_Ana_aexemple_700100/kmp.ts": code,
  "von_Berg_Bo_b_berg_700101/Verspatete Abgabe - kmp.ts": code,
};

describe.each(waysToSave)("%s", (_, save) => {
  test.each(["Abgaben", "Beadások"])("reads the folders in %s", async (folder) => {
    const { layout, students, unplaced } = await readClass(save(download(people, folder)));
    expect([layout, unplaced]).toEqual(["ilias", []]);
    expect(students).toMatchObject([
      { id: "Exemple_Ana_aexemple_700100", name: "Ana Exemple", assignment: "Blatt 01", late: false },
      { id: "von_Berg_Bo_b_berg_700101", late: true, paths: ["kmp.ts"] },
    ]);
  });

  test("reads a download of one student, with no workbook", async () => {
    const { students } = await readClass(save({ "Blatt 01/Submissions/Exemple_Ana_ana_7/kmp.ts": code }));
    expect(students).toMatchObject([{ id: "Exemple_Ana_ana_7", login: "ana", paths: ["kmp.ts"] }]);
  });
});

test.each([download(people), people])("matches by login, with or without the folders above", async (files) => {
  const { rows } = await enrolDownload(files, "id,login\n700101,aexemple\n700100,b_berg\n");
  expect(rows).toEqual({ Exemple_Ana_aexemple_700100: ["700101"], von_Berg_Bo_b_berg_700101: ["700100"] });
});

test("of a file uploaded several times, only the last is read", async () => {
  const names = ["kmp.ts", "kmp (2).ts", "Late Submission - kmp (3).ts", "z.ts"];
  const files = download(Object.fromEntries(names.map((name) => [`Exemple_Ana_ana_7/${name}`, code])));
  expect((await readClass(zipWith(files))).students[0].paths).toEqual(["kmp (3).ts", "z.ts"]);
  expect((await enrolDownload(files)).notices).toEqual([expect.stringMatching(/Ana Exemple \(7\), attempt 3 of 3\.$/)]);
});

const teams = download({
  "Team 12/Exemple_Ana_aexemple_700100/kmp.ts": code,
  "Team 12/Fictif_Bo_bfictif_700101/z.ts": code,
  "Team 13/Trois_Cy_ctrois_700102/kmp.ts": code,
});

test("a team fills the rows of its members, and tells of those that ILIAS may not name", async () => {
  const { rows, notices } = await enrolDownload(teams, "name\nAna Exemple\nBo Fictif\nCy Trois\nDan Quatre\n");
  expect(rows).toEqual({ "Team 12": ["Ana Exemple", "Bo Fictif"], "Team 13": ["Cy Trois"] });
  expect(notices).toEqual([expect.stringMatching(/may be in a team: Dan Quatre\./)]);
});

test("a group column completes a team", async () => {
  const roster = "login,group\naexemple,\nbfictif,\nctrois,Team 13\ndquatre,Team 13\nother,Team 12\n";
  const { rows } = await enrolDownload(teams, roster);
  expect(rows).toEqual({ "Team 12": ["aexemple", "bfictif"], "Team 13": ["ctrois", "dquatre"] });
});

test.each([
  ["Submissions/TP8_Ana_Exemple_20429", "Submissions/TP8_Bo_Fictif_20430"],
  ["Submissions/Ana_Exemple_tp_20429", "Submissions/Bo_Fictif_tp_20430"],
  ["Ana/tp_kmp_final_2026", "Bo/tp_kmp_final_2026"],
])("does not take %s for a download", async (...folders) => {
  const files = Object.fromEntries(folders.map((folder) => [`${folder}/kmp.ts`, code]));
  expect(await readClass(zipWith(files))).toMatchObject({ layout: "folders", ids: { length: 2 } });
});
