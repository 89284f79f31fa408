import { expect, test } from "vitest";
import { termSheet } from "../../grader/marks/term/term-sheet.ts";

function result(name, value, { id = name, outOf = 20, identifiers, ...rest } = {}) {
  return {
    id,
    name,
    mark: { value, outOf },
    report: "page.html",
    people: identifiers && [{ name, identifiers }],
    ...rest,
  };
}

function sheetOf(labs, { weights = [], absent = "blank", ...options } = {}) {
  const assignments = labs.map((students, at) => ({
    title: `lab${at + 1}`,
    weight: weights[at] ?? 1,
    results: { students },
  }));
  const { rows, ...sheet } = termSheet(assignments, { absent, language: "en", ...options });
  return { ...sheet, marks: rows.map(({ id, mark }) => [id, mark]) };
}

test("weighs each assignment as a share of its own scale", () => {
  const labs = [[result("Ana", 10)], [result("Ana", 40, { outOf: 50 })], [result("Ana", null)]];
  expect(sheetOf(labs, { weights: [1, 3, 0] })).toMatchObject({ outOf: 100, marks: [["Ana", 72.5]], notices: [] });
  expect(sheetOf(labs, { weights: [1, 3, 0], outOf: 20 }).marks).toEqual([["Ana", 14.5]]);
});

test.each([
  ["blank", null],
  ["zero", 6],
  ["skip", 12],
])("under --absent %s, missing work gives %s, and a mark still to come gives none", (absent, mark) => {
  const elsewhere = { absent: true, people: [{ name: "Dan", identifiers: [], otherMark: "17" }] };
  const second = [result("Ana", null, { absent: true }), result("Cy", null), result("Dan", null, elsewhere)];
  const { marks, notices } = sheetOf([["Ana", "Bo", "Cy", "Dan"].map((name) => result(name, 12)), second], { absent });
  expect(marks.map(([, value]) => value)).toEqual([mark, mark, null, null]);
  expect(notices).toEqual(
    [/no mark yet.*: Cy; Dan\./, /no work.*: Ana; Bo\./, /Dan, 17/].map((each) => expect.stringMatching(each)),
  );
});

test("follows students through new numbers, new names, groups and folders", () => {
  const ana = (name, value, id) => result(name, value, { id, identifiers: ["020401"] });
  const team = {
    people: [
      { name: "EXEMPLE Ana", identifiers: ["20401"] },
      { name: "Bo Fictif", identifiers: [] },
    ],
  };
  const { marks, notices } = sheetOf([
    [ana("Ana Exemple", 8, "Ana Exemple_11"), result("Bo Fictif", 4, { id: "Bo Fictif_12" })],
    [ana("Ana Exemple-Essai", 12, "Ana_12"), result("FICTIF Bo", 4, { id: "Bo_11" })],
    [result("Team 1", 16, team)],
    [result("20401", 4), result("fictif-bo", 4)],
  ]);
  expect([marks.map(([, mark]) => mark), notices]).toEqual([[10, 7], []]);
});

test("never takes one student for another", () => {
  const leo = (value, address, id) => result("Léo Essai", value, { id, identifiers: address && [address] });
  const listed = sheetOf([
    [leo(2, "a@example.org", "1"), leo(18, "b@example.org", "2")],
    [leo(20, "b@example.org", "1"), leo(4, "a@example.org", "2")],
  ]);
  expect(listed.marks).toEqual([
    ["a@example.org", 3],
    ["b@example.org", 19],
  ]);
  const unlisted = sheetOf([
    [leo(2, undefined, "L_1"), leo(18, undefined, "L_2")],
    [leo(20, undefined, "L_7"), leo(4, undefined, "L_8")],
  ]);
  expect(unlisted.marks.map(([, mark]) => mark)).toEqual([null, null, null, null]);
  expect(unlisted.notices[0]).toMatch(/share a name/);
  const numbered = (names) => names.map((name, at) => result(name, name.length, { identifiers: [`${at + 1}`] }));
  expect(sheetOf([numbered(["Ana", "Bo"]), numbered(["Bo", "Ana"])]).marks.map(([, mark]) => mark)).toEqual([3, 2]);
});
