import { expect, test } from "vitest";
import { planFor } from "../marks/support.ts";
import { filledWith, linesOf } from "./roster-support.ts";

const roster = `\ufeffÉlèves;Encouragement/Valorisation;Né(e) le;Adresse E-mail;;Classe de rattachement
"EXEMPLE Ana";"";"01/02/2009";"famille@example.org";"";""
"EXEMPLE Léo";"";"01/02/2009";"famille@example.org";"";""
"DE LA TOUR Jean-Luc";"";"01/02/2009";"";"";""
"ABSENT Dan";"";"01/02/2009";"";"";""
`;

test("matches pupils by name, with no address or with their family's", async () => {
  const plan = await planFor(["Léo Exemple", "ana_exemple", "Jean-Luc de la Tour"], { roster });
  expect(plan.roster.platform).toBe("Pronote");
  expect(plan.students.map(({ people }) => people[0].row.number)).toEqual([3, 2, 4, 5]);
});

test("gives back every row, with a decimal comma", async () => {
  const marks = linesOf(await filledWith(roster, [12.5, 0])).map((line) => line.split(";").at(-1));
  expect(marks).toEqual(["Note", "12,5", "0", "", ""]);
});
