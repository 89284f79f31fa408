import fc from "fast-check";
import { expect, test } from "vitest";
import { frenchWorksheet, moodleEntry, planFor } from "./support.ts";

const rowsOf = ({ students }) =>
  Object.fromEntries(students.map(({ id, people }) => [id, people.map((row) => row.id)]));

const doubtfulIn = ({ students }) => students.filter(({ doubtful }) => doubtful).map(({ id }) => id);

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

test("guesses nothing between two students of one name, and keeps both rows", async () => {
  const plan = await planFor(["Jo Doe"], { roster: "id,name\n1,Jo Doe\n2,Jo Doe\n" });
  expect(rowsOf(plan)).toEqual({ "Jo Doe": [], 1: ["1"], 2: ["2"] });
  expect(doubtfulIn(plan)).toEqual(["1", "2"]);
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
  await expect(plan).rejects.toThrow(/is 77 in the download and 4821 in the file.*worksheet of another assignment\./);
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

const logins = "login,name\naexemple,Ana Exemple\nb.fictif,Bo Fictif\nmartin,Paul Martin\nana,Anaïs Autre\n";

test.each([
  ["Exemple_Ana_aexemple_700100", "aexemple"],
  ["kmp-b.fictif-rendu bis", "b.fictif"],
  ["Martin_Paul_martin_700102", "martin"],
])("a login that is a whole word matches: %s", async (folder, id) => {
  const plan = await planFor([folder], { roster: logins });
  expect([rowsOf(plan)[folder], plan.notices]).toEqual([[id], []]);
});

test.each([
  ["Jean Paul Martin", ["martin"]],
  ["Ana Inconnue", ["ana"]],
  ["aexemple_b.fictif", ["aexemple", "b.fictif"]],
])("a word that may be someone else's stays a doubt: %s", async (folder, doubtful) => {
  const plan = await planFor([folder], { roster: logins });
  expect([rowsOf(plan)[folder], doubtfulIn(plan)]).toEqual([[], doubtful]);
});

test("a part of a word is no login, and a pair's folder is not given to the one who has no other", async () => {
  const plan = await planFor(["xaexemple_bis", "b.fictif", "aexemple+b.fictif"], { roster: logins });
  expect(rowsOf(plan)).toMatchObject({ xaexemple_bis: [], "aexemple+b.fictif": [] });
});

const nicknames = "id,name,github\nbo,Bo Fictif,\ncy,Cy Trois,bo\n";

test("the roster's own identifier comes before a GitHub name, and the teacher is told", async () => {
  const plan = await planFor(["lab-1-bo"], { roster: nicknames });
  expect([rowsOf(plan)["lab-1-bo"], doubtfulIn(plan)]).toEqual([["bo"], ["cy"]]);
  expect(plan.notices.join()).toContain("also the GitHub name of another row: Bo Fictif (lab-1-bo)");
});

test("a clone that fits an identifier and a GitHub name stays in doubt, until a folder column settles it", async () => {
  const clone = { id: "lab-1-bo", name: "lab-1-bo", username: "bo" };
  expect(doubtfulIn(await planFor([clone], { roster: nicknames }))).toEqual(["bo", "cy"]);
  const roster = "id,name,github,folder\nbo,Bo Fictif,,\ncy,Cy Trois,bo,lab-1-bo\n";
  expect(rowsOf(await planFor([clone], { roster }))["lab-1-bo"]).toEqual(["cy"]);
});

test("a folder added to a download goes by the general rules, and never takes a row from it", async () => {
  const entries = [moodleEntry("Léo DEssai", 4821), "Zoé Fictive", "leo@example.org"];
  const plan = await planFor(entries, { roster: frenchWorksheet });
  expect(rowsOf(plan)).toMatchObject({ "Léo DEssai_4821": ["4821"], "Zoé Fictive": ["4822"], "leo@example.org": [] });
  expect(plan.notices).toEqual([expect.stringMatching(/has another submission: leo@example.org\./)]);
});

test("a folder added to a download is not given to the namesake who sent nothing", async () => {
  const roster = frenchWorksheet.replace("Noé Absent", "Zoé Fictive");
  const plan = await planFor([moodleEntry("Zoé Fictive", 4822), "Zoé Fictive"], { roster });
  expect([rowsOf(plan)["Zoé Fictive"], doubtfulIn(plan)]).toEqual([[], ["4823"]]);
});

test.each([
  { id: "Participant_48211", name: "Participant 48211", platform: "Moodle", platformId: "48211" },
  { id: "_48211", name: "_48211", platform: "Canvas", platformId: "48211" },
  { id: "submission_48211", name: "submission_48211", platform: "Gradescope" },
  { id: "48211", name: "Cy Trois", platform: "Blackboard", login: "48211" },
  { id: "7", name: "7", platform: "Blackboard", login: "7" },
])("a number of $platform matches no other list by chance", async (entry) => {
  const roster = "id,name\n48211,Ana Un\n7,Bo Deux\n1,Dan Quatre\n";
  expect(rowsOf(await planFor([entry, "Dan Quatre"], { roster }))[entry.id]).toEqual([]);
});

test("a login that is the student number matches, and a namesake with another login does not", async () => {
  const sender = (login, name) => ({ id: login, name, login, platform: "Blackboard" });
  const roster = "id,name\n20400,Ana Maria Un\n20401,Jo Doe\n";
  const plan = await planFor([sender("20400", "Ana Un"), sender("20999", "Jo Doe")], { roster });
  expect([rowsOf(plan), doubtfulIn(plan)]).toEqual([{ 20400: ["20400"], 20999: [], 20401: ["20401"] }, ["20401"]]);
});

test.each(["en", "fr"])("when nobody matches, says what each side has and what settles it (%s)", async (language) => {
  const entries = [moodleEntry("Ana Un", 20400)];
  const { message } = await planFor(entries, { roster: "id\n20400\n", language }).catch((error) => error);
  expect(message).toMatch(/Ana Un_20400.*20400.*Moodle.*(folder|dossier).*Ana Un_20400/);
  expect(message).not.toMatch(/\?|another assignment|autre devoir/);
  const plan = await planFor(entries, { roster: "id,dossier\n20400,Ana Un_20400\n", language });
  expect(rowsOf(plan)).toEqual({ "Ana Un_20400": ["20400"] });
});

test("when few match, says why", async () => {
  const plan = await planFor(["Ana Un", "x1", "x2"], { roster: "id,name\n1,Ana Un\n2,Bo Deux\n3,Cy Trois\n" });
  expect(plan.notices[0]).toMatch(/1 of 3.*named: x1; x2.*Bo Deux \(2\); Cy Trois \(3\).*"folder"/);
});

test("every row is in the results exactly once, whatever the folders", async () => {
  const word = fc.constantFrom("ana", "bo", "martin", "aexemple", "Exemple", "Paul", "b.fictif", "tp8", "20400");
  const folder = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join("_"));
  const property = fc.asyncProperty(fc.uniqueArray(folder, { maxLength: 5 }), async (folders) => {
    const { students } = await planFor([...folders, "Anaïs Autre"], { roster: logins });
    const rows = students.flatMap(({ people }) => people.map(({ id }) => id));
    expect(rows.sort()).toEqual(["aexemple", "ana", "b.fictif", "martin"]);
    expect(new Set(students.map(({ id }) => id)).size).toBe(students.length);
  });
  await fc.assert(property, { seed: 11, numRuns: 60 });
});
