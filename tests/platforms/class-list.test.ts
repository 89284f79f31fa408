import { expect, test } from "vitest";
import { planFor } from "../marks/support.ts";
import { filledWith, linesOf, rosterOf } from "./roster-support.ts";

const people = async (content) => (await rosterOf(content)).people.map(({ id, name }) => `${id}: ${name}`);
const rowsFor = async (folders, roster) =>
  (await planFor(folders, { roster })).students.filter(({ entry }) => entry).map(({ people }) => people[0]?.row.number);

test.each([
  "Nachname;Vorname;Matrikelnummer;Benutzername",
  "Apellidos;Nombre;Nº de matrícula;Correo electrónico",
  "Cognome;Nome;Matricola;Indirizzo e-mail",
  "Sobrenome;Nome;Número de aluno;Usuário",
  "Achternaam;Voornaam;Studentnummer;E-mailadres",
])("knows the headings %s", async (header) => {
  const { people } = await rosterOf(`${header}\nExemple;Ana;20400;ae\n`);
  expect(people).toMatchObject([{ id: "20400", name: "Ana Exemple", identifiers: ["20400", "ae"] }]);
});

test("a row without an id goes by its name, and namesakes are both kept", async () => {
  expect(await people("id,name\n1,Ana\n,Jo Doe\n-,Jo Doe\nN/A,Bo\n")).toEqual([
    "1: Ana",
    "Jo Doe: Jo Doe",
    "Jo Doe_2: Jo Doe",
    "Bo: Bo",
  ]);
  expect(await rowsFor(["Jo Doe", "Ana"], "name\nAna\nJo Doe\nJo Doe\n")).toEqual([undefined, 2]);
});

test("the filled list keeps the rows that are no student's", async () => {
  const list = "name,Lab 1,remark\nPoints Possible,50,\nAna,,\n,,moved\nBo,31,\nAverage,31,\n";
  expect(await people(list)).toEqual(["Ana: Ana", "Bo: Bo"]);
  expect(linesOf(await filledWith(list, [10], "Lab 1"))).toEqual(list.replace("Ana,", "Ana,25").trim().split("\n"));
});

test("an id that became 20401.0 still matches", async () => {
  expect(await rowsFor(["20401"], "id,name\n20401.0,Ana\n")).toEqual([2]);
});

test.each([
  ["Note /20", undefined, 20],
  ["Note sur 20", undefined, 20],
  ["TP1/20", undefined, 20],
  ["Lab 1 (out of 50)", undefined, 50],
  ["Lab 1 (out of 50)", "lab 1", 50],
  ["Lab 1 [12.5 pts]", "Lab 1", 12.5],
  ["Punkte (max. 30)", undefined, 30],
  ["Quiz 3/20", "Quiz 3/20", undefined],
  ["TP1/2", "TP1/2", undefined],
  ["Lab 1 (20%)", "Lab 1 (20%)", undefined],
  ["Lab / 2026", "Lab / 2026", undefined],
])("the column %s, asked for as %s, is out of %s", async (heading, column, outOf) => {
  expect(await rosterOf(`name,${heading}\nAna,\n`, column)).toMatchObject({ markColumn: 1, outOf });
});

const githubClassroom = `identifier,github_username,github_id,name
"Exemple, Ana",dark-ana,101,Ana la Grande
Bo Fictif,bo99,102,Ana Exemple
Cy Absent,,,
`;

test("GitHub Classroom's students go by the roster's identifier, and a nickname takes nobody's folder", async () => {
  expect((await rosterOf(githubClassroom)).people.map(({ name }) => name)).toEqual([
    "Exemple, Ana",
    "Bo Fictif",
    "Cy Absent",
  ]);
  expect(await rowsFor(["Ana Exemple", "bo99"], githubClassroom)).toEqual([2, 3]);
  expect(await rowsFor(["Ana la Grande"], githubClassroom)).toEqual([2]);
});

test("Classroom 50's students are shown by name, else by address", async () => {
  const list =
    "username,first_name,last_name,email,section,github_id\nxx1,Ana,Exemple,,A,1\nxx2,,,bo@example.org,A,2\n";
  expect(await people(list)).toEqual(["xx1: Ana Exemple", "xx2: bo@example.org"]);
});

test.each([
  ["Nazwisko;Imię\nPrzykład;Ana\n", /It found: "Nazwisko"; "Imię"/],
  ["Nazwisko;Status\nPrzykład;x\n", /which column.*"Nazwisko"; "Status"/],
  ["\n\n", /is empty/],
])("says what it found in %j", async (content, message) => {
  await expect(rosterOf(content)).rejects.toThrow(message);
});
