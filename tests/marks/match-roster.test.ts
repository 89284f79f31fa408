import { expect, test } from "vitest";
import { frenchWorksheet, moodleEntry, planFor } from "./support.ts";

const rowsOf = ({ students }) =>
  Object.fromEntries(students.map(({ id, people }) => [id, people.map((row) => row.id)]));

test("ties folders to rows by id, address, login or name", async () => {
  const roster = `id,name,email,github
429,Ana Un,,
2,Bo Deux,bo.d@example.org,
3,Cy Trois,,cytrois-dev
4,"Doe, Jo",,
5,José Cinq,,
6,Jose Cinq,,
7,Éva Sept,,
8,Noé Absent,,
`;
  const plan = await planFor(["0429", "bo.d", "tp8-cytrois-dev", "jo_doe", "Jose Cinq", "José Cinq", "SeptEva", "x"], {
    roster,
  });
  expect(rowsOf(plan)).toEqual({
    "0429": ["429"],
    "bo.d": ["2"],
    "tp8-cytrois-dev": ["3"],
    jo_doe: ["4"],
    "José Cinq": ["5"],
    "Jose Cinq": ["6"],
    SeptEva: ["7"],
    x: [],
    8: ["8"],
  });
  expect(plan.students.filter(({ entry }) => !entry).map(({ name }) => name)).toEqual(["Noé Absent"]);
  expect(plan.notices).toEqual([expect.stringMatching(/no roster row.*: x\.$/)]);
});

test("guesses nothing between two students of one name, and calls neither absent", async () => {
  const plan = await planFor(["Jo Doe"], { roster: "id,name\n1,Jo Doe\n2,Jo Doe\n" });
  expect(rowsOf(plan)).toEqual({ "Jo Doe": [] });
  expect(plan.notices.join()).toContain("get no mark: Jo Doe (1); Jo Doe (2)");
});

test("does not give a row to someone whose name merely contains it", async () => {
  const plan = await planFor(["Ana Un", "Jean Paul Martin"], { roster: "id,name\n1,Ana Un\n2,Paul Martin\n" });
  expect(rowsOf(plan)["Jean Paul Martin"]).toEqual([]);
});

test("matches a Moodle download by number alone, and restores the names", async () => {
  const entries = [moodleEntry("Léo DEssai", 4821), moodleEntry("Zoé Fictive", 9000)];
  const plan = await planFor(entries, { roster: frenchWorksheet, platform: "Moodle" });
  expect(plan.students[0].name).toBe("Léo D'Essai");
  expect(plan.students[1].people).toEqual([]);
  expect(plan.notices.join()).toContain("the download has nothing: Zoé Fictive (4822)");
});

test("refuses the worksheet of another assignment", async () => {
  const plan = planFor([moodleEntry("Léo DEssai", 77)], { roster: frenchWorksheet, platform: "Moodle" });
  await expect(plan).rejects.toThrow(/another assignment/);
});

const groups = `Identifier,Full name,Group,Grade,Last modified (grade)
Participant 1,Ana Un,R&D_team,,-
Participant 2,Bo Deux,R&D_team,,-
Participant 57,Cy Trois,Blue,,-
`;

test("a Moodle 4.1 group fills its members' rows, though its number is also a participant's", async () => {
  const plan = await planFor([moodleEntry("RD team", 57)], { roster: groups, platform: "Moodle" });
  expect(rowsOf(plan)).toEqual({ "RD team_57": ["1", "2"], 57: ["57"] });
});

test("a Moodle 3 group has a copy for each member", async () => {
  const entries = [moodleEntry("RD team-Ana Un", 1), moodleEntry("RD team-Bo Deux", 2), moodleEntry("Gone", 57)];
  const plan = await planFor(entries, { roster: groups, platform: "Moodle" });
  expect(plan.students.map(({ people }) => people.map(({ id }) => id))).toEqual([["1"], ["2"], [], ["57"]]);
});

test("a Gradescope submission fills the row of everyone who signed it", async () => {
  const entry = { id: "s1", name: "Ana, Bo", members: [{ email: "ANA@example.org" }, { sid: "2" }] };
  const roster = "sid,name,email\n1,Ana,ana@example.org\n2,Bo,\n";
  expect(rowsOf(await planFor([entry], { roster, platform: "Gradescope" }))).toEqual({ s1: ["1", "2"] });
});

test("tells of drafts and locked marks", async () => {
  const roster = frenchWorksheet.replace('"Remis pour évaluation",,"20,00",Oui', '"Brouillon (non remis)",12,20,Non');
  const entries = [moodleEntry("Léo DEssai", 4821), moodleEntry("Zoé Fictive", 4822)];
  const { notices } = await planFor(entries, { roster, platform: "Moodle" });
  expect(notices).toEqual([/draft.*Léo/, /locked.*Léo/].map((text) => expect.stringMatching(text)));
});
