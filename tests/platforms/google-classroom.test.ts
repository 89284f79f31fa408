import { expect, test } from "vitest";
import { filledWith, linesOf, rosterOf } from "./roster-support.ts";

const sheetOf = (header, dates, points) => `${header},Lab 1,Lab 2
${dates},,,2 Mar 2026,
${points},,,50,10
Exemple,Ana,a@example.org,,7
Fictif,Bo,,31,
`;

const english = sheetOf("Last Name,First Name,Email Address", "Date", "Points");

test.each([
  english,
  sheetOf("Apellidos,Nombre,Dirección de correo electrónico", "Fecha", "Puntos"),
  sheetOf("Фамилия,Имя,Адрес электронной почты", "Дата", "Баллы"),
])("fills the chosen assignment on its own scale, and keeps every row: %#", async (sheet) => {
  const { platform, people } = await rosterOf(sheet, "lab 1");
  expect([platform, ...people.map(({ name }) => name)]).toEqual(["Google Classroom", "Ana Exemple", "Bo Fictif"]);
  expect(linesOf(await filledWith(sheet, [10], "lab 1"))).toEqual(sheet.replace(",,7", ",25,7").trim().split("\n"));
});

test.each([undefined, "Lab 3"])("asks which assignment is meant, given %s", async (column) => {
  await expect(rosterOf(english, column)).rejects.toThrow(/--column.* It has: Lab 1; Lab 2$/);
});

test("refuses points that are no number", async () => {
  await expect(rosterOf(english.replace(",50,", ",fifty,"), "Lab 1")).rejects.toThrow(/row 3: "fifty"/);
});
