import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { moodleEntry, planFor, readCsv } from "../marks/support.ts";
import { filledWith, rosterOf } from "./roster-support.ts";

const german = {
  word: "Teilnehmer/in",
  headings: { id: "ID", status: "Status", group: "Gruppe" },
  sent: "Zur Bewertung abgegeben",
  draft: "Entwurf (nicht abgegeben)",
  extended: "Verlängerung bis: Freitag, 6. März 2026, 12:00",
  yesNo: ["Ja", "Nein"],
  times: ["Montag, 2. März 2026, 10:15", "Donnerstag, 5. März 2026, 10:15"],
};
const japanese = {
  word: "参加者",
  headings: { status: "ステータス" },
  sent: "評定のため提出",
  draft: "下書き (未提出)",
  extended: "次の日時まで延長が許可されました: 2026年 03月 6日(金曜日) 12:00",
  yesNo: ["Yes", "No"],
  times: ["2026年 03月 2日(月曜日) 10:15", "2026年 03月 5日(木曜日) 10:15"],
};
/** Motif knows none of its words, but those of its dates. */
const lithuanian = {
  word: "Dalyvis ",
  headings: {},
  sent: "Pateikta",
  draft: "Juodraštis (nepateikta)",
  extended: "Iki 2026 m. kovo 6 d., 12:00 pratęsta",
  yesNo: ["Taip", "Ne"],
  times: ["2026 m. kovo 2 d., pirmadienis, 10:15", "2026 m. kovo 5 d., ketvirtadienis, 10:15"],
};

const optional = ["number", "dates", "group", "marker", "workflow", "text", "comments"];

/** Ana is on time. Bo is three days late. Cy has an extension and a locked grade. Dan sent nothing. */
function worksheet({ word, headings, sent, extended, yesNo, times }, wanted = ["comments"], changes = {}) {
  const same = (cell) => Array(4).fill(cell);
  const given = (option, columns) => (wanted.includes(option) ? columns : {});
  const columns = {
    id: [1, 2, 3, 4].map((number) => word + number),
    person: ["Ana Un", "Bo Deux", "Cy Trois", "Dan Quatre"],
    address: ["a", "b", "c", "d"].map((letter) => `${letter}@example.org`),
    ...given("number", { number: ["20401", "20402", "20403", "20404"] }),
    status: [sent, sent, `${sent} - ${extended}`, "Nichts"],
    ...given("dates", { opens: same(""), due: ["", "", "", times[1]], closes: ["", times[1], "", ""] }),
    ...given("group", { group: ["Rot", "Blau", "Gelb", "Rot 2"] }),
    ...given("marker", { marker: same("Eva Lehrer") }),
    points: ["", "", "7,00", ""],
    maximum: same("24,00"),
    ...given("workflow", { workflow: same("Offen") }),
    changeable: [0, 0, 1, 0].map((at) => yesNo[at]),
    handedIn: [times[0], times[1], times[1], "-"],
    ...given("text", { text: ["Mein Text", "", "", ""] }),
    marked: ["-", "-", times[0], "-"],
    ...given("comments", { remarks: ["", "", "Gut\nso", ""] }),
    ...changes,
  };
  const kept = Object.entries(columns).filter(([, cells]) => cells);
  const header = kept.map(([key]) => headings[key] ?? `_${key}_x`);
  return stringify([header, ...[0, 1, 2, 3].map((row) => kept.map(([, cells]) => cells[row]))]);
}

const entries = [moodleEntry("Ana Un", 1), moodleEntry("Bo Deux", 2), moodleEntry("Cy Trois", 3)];
const late = { platform: "Moodle", deadline: "2026-03-02", timezone: "UTC", latePenalty: 10 };

describe.each(Object.entries({ german, japanese, lithuanian }))("a worksheet in %s", (_, words) => {
  test("gives the same marks and penalties whatever its optional columns", async () => {
    const property = fc.asyncProperty(fc.subarray(optional), async (wanted) => {
      const roster = worksheet(words, wanted);
      const { students, outOf, notices } = await planFor(entries, { ...late, roster });
      expect(outOf).toBe(24);
      expect(students.map(({ name, timing }) => [name, timing?.penalty])).toEqual([
        ["Ana Un", 0],
        ["Bo Deux", 0.3],
        ["Cy Trois", 0],
        ["Dan Quatre", undefined],
      ]);
      expect(notices.join()).toMatch(/locked[^.]*Cy Trois/);
      const [before, after] = [roster, await filledWith(roster, [10])].map((text) => readCsv(text));
      const remarks = wanted.includes("comments") ? { _remarks_x: expect.stringMatching(/^Motif/) } : {};
      expect(after).toEqual(before.with(0, { ...before[0], _points_x: "12", ...remarks }));
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });

  test("gives a group's mark to the group, and never to the participant with its number", async () => {
    const roster = worksheet(words, ["number", "group"], { group: ["Rot", "Rot", "Blau", "Blau"] });
    const { students } = await planFor([moodleEntry("Rot", 3)], { platform: "Moodle", roster });
    expect(students[0].people.map(({ id }) => id)).toEqual(["1", "2"]);
  });

  test("tells drafts from work that was sent, and reads a due date", async () => {
    const status = [words.draft, words.sent, words.sent, "Nichts"];
    const { people } = await rosterOf(worksheet(words, ["dates"], { status }));
    expect(people.map(({ flags }) => flags)).toEqual([["draft"], ["sent"], ["sent", "locked"], []]);
    expect(people.map(({ extensions }) => extensions)).toEqual([[], [], [], [words.times[1]]]);
  });

  test("may be anonymous, and under a title", async () => {
    const { people } = await rosterOf(`Lab 1\n\n${worksheet(words, [], { person: null, address: null })}`);
    expect(people[0]).toMatchObject({ id: "1", name: "Participant 1", identifiers: [] });
  });
});

test.each([
  ["a scale", { maximum: Array(4).fill("gut\nschlecht"), points: Array(4).fill("") }, /scale of labels/],
  ["no maximum", { maximum: null }, /is a Moodle worksheet.*grade type must be Point.*"ID"/],
  ["no grade column", { points: null }, /"Status", where the grades should be/],
  ["a third column of times", { remarks: Array(4).fill("-") }, /cannot tell what the dates are/],
  ["one of the three dates", { opens: null, closes: null }, /cannot tell what the dates are in: "_due_x"/],
  ["two maxima", { maximum: ["24", "24", "20", "24"] }, /row 4: "20"/],
])("a worksheet read by position is refused with %s", async (_, changes, message) => {
  await expect(
    rosterOf(worksheet(german, ["comments", "dates"].slice(0, "opens" in changes ? 2 : 1), changes)),
  ).rejects.toThrow(message);
});

test("a worksheet whose identifiers were moved is refused, and not taken for a class list", async () => {
  const moved = worksheet(german, []).replace(/^([^,]*),([^,]*),/gm, "$2,$1,");
  await expect(rosterOf(moved)).rejects.toThrow(/Moodle worksheet.*first column, "_person_x"/);
});

test("online text never takes the comment, even as the last column", async () => {
  const rows = readCsv(await filledWith(worksheet(german, ["text"], { marked: null }), [10]));
  expect(rows[0]._text_x).toBe("Mein Text");
});

test("a date or an extension that cannot be read stops a run with a deadline", async () => {
  const unknown = "Xyzday, 6 Qqq 2026, 12:00";
  for (const words of [
    { ...german, extended: `Bis: ${unknown}` },
    { ...german, times: [unknown, unknown] },
  ]) {
    await expect(planFor(entries, { ...late, roster: worksheet(words) })).rejects.toThrow(/Qqq.*not a date/);
  }
});

test("a class list with numbered ids and times is no worksheet", async () => {
  const list = "id,name,email,group,mark,submitted\nstudent1,Ana,a@example.org,Red,,2026-03-02 10:15\n";
  expect((await rosterOf(list)).platform).toBe("class list");
});

test("a zero is one that PHP takes for true and that five decimals round away, unless it is there already", async () => {
  const rows = readCsv(await filledWith(worksheet(german, [], { points: ["", "0,00", "7,00", ""] }), [0, 0, 0]));
  expect(rows.map((row) => row._points_x)).toEqual(["0.000001", "0,00", "0.000001", ""]);
  expect((await rosterOf(await filledWith(worksheet(german), [0]))).people[0].mark).toBe("0");
});
