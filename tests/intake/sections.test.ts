import { describe, expect, test } from "vitest";
import { attemptNumber, dateIn } from "../../grader/intake/attempt-names.ts";
import { matchFiles } from "../../grader/intake/match.ts";
import { folderWith, inFolder } from "../support/files.ts";
import { makeZip } from "../support/zip.ts";
import { code, course, readClass, waysToSave, zipWith } from "./support.ts";

const filesAt = (...paths) => Object.fromEntries(paths.map((path) => [path, code]));
const answers = (...folders) => filesAt(...folders.map((folder) => `${folder}/kmp.ts`));
const moodle = (...people) => answers(...people.map((person) => `${person}_assignsubmission_file`));
const roster = {
  exercises: course.map(({ id }) => id),
  isPerson: (name) => ["ana", "bo", "cy"].includes(name),
  groupSize: (name) => ({ red: 2, blue: 2, "Team 1": 2, large: 9 })[name] ?? 0,
};

describe.each(waysToSave)("%s", (_, save) => {
  test.each([
    ["sections", answers("TD1/ana", "TD1/bo", "TD2/cy", "TD2/dan")],
    ["a section of one", answers("TD1/ana", "TD1/bo", "TD1/cy", "TD2/dan")],
    ["an empty section", { ...answers("Groupe A/ana", "Groupe A/bo", "Groupe A/cy", "Groupe A/dan"), "Groupe B/": "" }],
    ["sections of any name", answers("north/ana", "north/bo", "south/cy", "south/dan")],
    ["sections with unlike files", filesAt("TD1/ana/a.ts", "TD1/bo/b.pdf", "Lundi soir/cy/c.ts", "late/dan/d.ts")],
    ["sections in sections", answers("Paris/TD1/ana", "Paris/TD1/bo", "Paris/TD2/cy", "Paris/TD2/dan")],
    ["a section among students", answers("ana", "bo", "late/cy", "late/dan")],
    ["deep projects", answers("TD1/ana/tp/src", "TD1/bo/tp/src", "TD2/cy/src", "TD2/dan/src")],
    ["zipped sections", { "TD1.zip": makeZip(answers("ana", "bo")), "b.zip": makeZip(answers("x/cy", "x/dan")) }],
    ["zips in sections", { ...answers("TD2/cy", "TD2/dan"), ...inFolder("TD1", { "ana.zip": "", "bo.zip": "" }) }],
  ])("%s are read student by student", async (_, files) => {
    expect((await readClass(save(files))).ids).toEqual(["ana", "bo", "cy", "dan"]);
  });

  test("downloads side by side, zipped or not, make one class", async () => {
    const { layout, students } = await readClass(
      save({
        "A.zip": makeZip(moodle("Ana_11", "Bo_12")),
        ...inFolder("B", moodle("Cy_13")),
        "C/download.zip": makeZip(moodle("Dan_14")),
      }),
    );
    expect(layout).toBe("moodle");
    expect(students.map(({ id, platform }) => `${platform} ${id}`)).toEqual(
      ["Ana_11", "Bo_12", "Cy_13", "Dan_14"].map((id) => `Moodle ${id}`),
    );
  });

  test.each([
    ["attempts", answers("ana/v1", "ana/v2", "bo/v1", "bo/resubmission")],
    ["copies", answers("ana/tp8", "ana/tp8 (1)", "bo/rendu", "bo/rendu - Copie")],
    ["the same subfolders", answers("ana/fast", "ana/slow", "bo/fast", "bo/slow")],
    ["a folder for each exercise", filesAt("ana/part1/index.ts", "ana/part2/index.ts", "bo/q1/a.ts", "bo/q2/a.ts")],
    ["several tries by one student", answers("ana/easy", "ana/fast", "ana/simple", "bo")],
    ["names like a platform's", filesAt("ana/tp_8_2026_kmp.ts", "bo/tp_8_2026_kmp.ts")],
  ])("%s do not make a student a section", async (_, files) => {
    expect((await readClass(save(files))).ids).toEqual(["ana", "bo"]);
  });
});

test("the roster settles what the shape leaves open", async () => {
  const idsOf = async (files) => (await readClass(folderWith(files), [], roster)).ids;
  expect(await idsOf(filesAt("large/ana/a.ts", "other/bo/b.ts", "other/cy/c.ts"))).toEqual(["ana", "bo", "cy"]);
  expect(await idsOf(answers("ana/x", "ana/y", "ana/z", "bo"))).toEqual(["ana", "bo"]);
  expect(await idsOf(filesAt("Team 1/ana/kmp.ts", "Team 1/bo/lzw.ts", "cy/kmp.ts"))).toEqual(["cy", "Team 1"]);
});

test("a group with a member's folder stays a group, and is in doubt unless another shows that they are teams", async () => {
  const doubts = async (files) =>
    (await readClass(folderWith(files), [], roster)).students.map(({ id, mayBeSection }) => [id, mayBeSection]);
  expect(await doubts(answers("blue/ana", "blue/bo", "red"))).toEqual([
    ["blue", undefined],
    ["red", undefined],
  ]);
  expect(await doubts(answers("blue/ana", "red/cy"))).toEqual([
    ["blue", true],
    ["red", true],
  ]);
});

test("one student's own zip is a class of one when the roster names them, or it is being added", async () => {
  for (const [name, known] of [
    ["ana", roster],
    ["eve", { adding: true }],
  ]) {
    expect((await readClass(zipWith({ "kmp.ts": code }, `${name}.zip`), [], known)).ids).toEqual([name]);
  }
});

test("namesakes in two sections stay apart, and a student in two downloads is one", async () => {
  const sections = await readClass(folderWith(answers("TD1/ana", "TD1/bo", "TD2/ana", "TD2/cy")));
  expect(sections.ids).toEqual(["TD1/ana", "TD2/ana", "bo", "cy"]);
  const twice = { "d.zip": makeZip(moodle("Ana_11", "Bo_12")), "d (1).zip": makeZip(moodle("Ana_11")) };
  const [ana, ...others] = (await readClass(folderWith(twice))).students;
  expect(others).toHaveLength(1);
  expect(matchFiles(ana.files, course).get("kmp")[0].file.path).toBe("d (1)/kmp.ts");
});

test("a lone student's attempts are not a class", async () => {
  expect((await readClass(folderWith(answers("dan/v1", "dan/v2")))).ids).toEqual(["dan"]);
});

test.each([
  [["v10/kmp.ts", "v2/KMP.ts", "kmp.ts", "v1/kmp.ts", "old/v11/kmp.ts"]],
  [["resubmission/tp8.ts", "essai 3/kmp.ts", "kmp.ts"]],
  [["2026-03-02 18h30/src/kmp.ts", "2026-03-02-09-00-00/kmp.ts", "28.02.2026/kmp.ts"]],
  [["kmp.ts", "2026-03-02/kmp.ts", "2026-03-01/kmp.ts"]],
  [["rendu 10/kmp.ts", "rendu 9/kmp.ts", "rendu/kmp.ts"]],
  [["kmp_v3.ts", "kmp_v2.ts", "kmp.ts", "kmp (2).ts", "main_v4.ts"]],
  [["kmp_2026-03-01.ts", "kmp_2026-02-28.ts"]],
  [["Mar 2/kmp.ts", "28 février/kmp.ts"]],
  [["rendu2.zip/tp/kmp.ts", "first/kmp.ts"]],
  [["second/kmp.ts", "first/kmp.ts"]],
  [["submissions (1)/kmp-1.ts", "submissions/kmp.ts"]],
])("the latest attempt comes first: %s", (order) => {
  for (const paths of [order, order.toReversed()]) {
    const files = paths.map((path) => ({ path, text: code }));
    expect(
      matchFiles(files, course)
        .get("kmp")
        ?.map(({ file }) => file.path),
    ).toEqual(order);
  }
});

test("a person's name or number is neither an attempt nor a date", () => {
  for (const name of ["Ana Newman", "Olav 2", "Vera2", "Marc 2", "Julie 12", "20401", "21504321"]) {
    expect([name, attemptNumber(name), dateIn(name)]).toEqual([name, 1, undefined]);
  }
});
