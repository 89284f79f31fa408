// What a folder does with the downloads, rosters and manual marks that come after its first run.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { inFolder, read, writeTree } from "../../support/files.ts";
import { half, right, snapshot, workspace } from "../../support/small-course.ts";
import { latePolicy, moodleZip, runGrade, uploaded, worksheet } from "./support.ts";

const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const manual = (rows) => ({ "out/manual-marks.csv": `id,exercise,mark,comment,submitted,# seen\n${rows}\n` });
const only = (id) => ({ [`${id}.ts`]: right[`${id}.ts`] });

async function gradedLab(options = {}) {
  const root = writeTree(workspace(), {
    "lab.zip": moodleZip({ Ana: right, Bo: half, Cy: half }),
    "Grades.csv": worksheet({ Ana: [2], Bo: [2], Cy: [3], Dan: [] }),
  });
  await runGrade(root, { input: "lab.zip", roster: "Grades.csv", ...latePolicy, ...options });
  return root;
}

/** Writes a newer download and worksheet, and grades them. */
function gradeNewer(root, sent, rows, input = "late.zip") {
  writeTree(root, { [input]: moodleZip(sent), ...(rows && { "Newer.csv": worksheet(rows) }) });
  return runGrade(root, { input, roster: rows && "Newer.csv" });
}

describe("a late download", () => {
  test.each(["late.zip", "lab.zip"])("named %s joins the class, and touches nobody else", async (input) => {
    const root = await gradedLab();
    writeTree(root, manual("Bo_4802,negate,1"));
    await runGrade(root, { input: "lab.zip" });
    const pages = snapshot(join(root, "out/students"));
    rmSync(join(root, "lab.zip"));
    const late = await gradeNewer(root, { Dan: right }, { Ana: [2, 20], Bo: [2, 15], Cy: [3, 13], Dan: [4] }, input);
    expect(late.asked).toEqual(["Dan_4804/double", "Dan_4804/negate"]);
    expect(late.changes).toEqual(saying(/^Dan: – → 16 \/ 20: work added; late penalty 0% → 20%/));
    expect(late.notices).toEqual(saying(/Cy \(4803\) keeps 13, where Motif gives 9/));
    expect(uploaded(root)).toEqual({ Ana: 20, Bo: 15, Cy: 13, Dan: 16 });
    const others = Object.entries(pages).filter(([path]) => !path.startsWith("dan"));
    expect(snapshot(join(root, "out/students"))).toMatchObject(Object.fromEntries(others));
    expect((await runGrade(root, { input, seed: "new" })).asked).toHaveLength(8);
  });

  test("is not undone by the first download, unless --replace asks for it", async () => {
    const root = await gradedLab();
    await gradeNewer(root, { Bo: right, Dan: right }, { Ana: [2], Bo: [3], Cy: [3], Dan: [3] });
    const again = await runGrade(root, { input: "lab.zip" });
    expect(again).toMatchObject({ changes: [], marks: { Bo: 18, Dan: 18 }, notices: saying(/newer stays, for: Bo/) });
    const replaced = await runGrade(root, { input: "lab.zip", replace: true, absentZero: true });
    expect(replaced.marks).toMatchObject({ Bo: 9, Dan: null });
    expect(replaced.notices).toContainEqual(expect.stringMatching(/no longer in the class: Dan/));
    expect(readdirSync(join(root, "out/.motif/work"))).toHaveLength(2);
  });

  test("in a folder of the teacher's is the same student, whose manual rows still apply", async () => {
    const root = await gradedLab();
    writeTree(root, { ...inFolder("mail/Bo", right), ...manual("Bo_4802,,,,2026-03-03") });
    expect((await runGrade(root, { input: "mail" })).marks).toEqual({ Ana: 20, Bo: 18, Cy: 9, Dan: null });
  });

  test("needs the folder's copy of the others' work", async () => {
    const root = await gradedLab();
    rmSync(join(root, "out/.motif/work"), { recursive: true });
    await expect(gradeNewer(root, { Dan: right })).rejects.toThrow(/copy of the work of Ana \(4801\) is gone/);
    rmSync(join(root, "out/.motif/class.json"));
    await expect(gradeNewer(root, { Dan: right })).rejects.toThrow(/lacks 3 of the students.*whole class/);
    await runGrade(root, { input: "lab.zip" });
    expect((await gradeNewer(root, { Dan: right })).marks).toMatchObject({ Ana: 20, Dan: 20 });
  });
});

test("a student taken out of the teacher's folder leaves the class, unless --add keeps them", async () => {
  const root = workspace({ ana: right, bo: half, cy: half });
  await runGrade(root);
  rmSync(join(root, "class/bo"), { recursive: true });
  expect(await runGrade(root)).toMatchObject({
    changes: ["bo: 2 / 4 → –: no longer in the class"],
    notices: saying(/: bo\./),
  });
  rmSync(join(root, "class/cy"), { recursive: true });
  await runGrade(root, { add: true });
  expect((await runGrade(root)).marks).toEqual({ ana: 4, cy: 2 });
});

describe("a roster and a download that were not fetched together", () => {
  test("new code with the old time is raised until the roster is new", async () => {
    const root = await gradedLab();
    const stale = saying(/time of the earlier submission.*Bo/, /Work has come since Grades.csv/);
    expect((await gradeNewer(root, { Bo: right })).notices).toEqual(stale);
    expect((await runGrade(root, { input: "late.zip" })).notices).toEqual(stale);
    writeTree(root, { "Grades.csv": worksheet({ Ana: [2], Bo: [5], Cy: [3] }) });
    expect(await runGrade(root, { input: "late.zip" })).toMatchObject({ marks: { Bo: 14 }, notices: [] });
  });

  test("old code keeps its own time", async () => {
    const root = await gradedLab();
    writeTree(root, { "Grades.csv": worksheet({ Ana: [2], Bo: [5], Cy: [3] }) });
    expect(await runGrade(root, { input: "lab.zip" })).toMatchObject({
      changes: [],
      notices: saying(/later submission.*for: Bo \(4802\)\./),
    });
  });
});

describe("a manual mark", () => {
  test.each([
    [
      "Bo_4802,negate,1.5",
      15.75,
      /Bo \(4802\) keeps your manual mark of 1.5 \/ 2 on negate, but the code has changed since. The automatic mark is now 2 \/ 2/,
    ],
    ["Bo_4802,,12", 12, /manual mark of 12 \/ 20, but the code.*now 20 \/ 20/],
    ["Bo_4802,negate,,Wrong sign.", 18, /keeps your comment on negate/],
  ])("%s outlives new code, and is raised until its row is edited", async (row, mark, notice) => {
    const root = await gradedLab();
    writeTree(root, manual(row));
    const rows = { Ana: [2], Bo: [3], Cy: [3] };
    expect(await gradeNewer(root, { Bo: right }, rows)).toMatchObject({ marks: { Bo: mark }, notices: saying(notice) });
    const page = readdirSync(join(root, "out/students")).find((name) => name.startsWith("bo"));
    expect(read(root, "out/students", page)).toContain("earlier version of your code");
    writeTree(root, {
      "out/manual-marks.csv": read(root, "out/manual-marks.csv").replaceAll(",", ";").replace("1.5", "1,50"),
    });
    expect((await runGrade(root, { input: "late.zip" })).notices).toEqual(saying(notice));
    writeTree(root, manual(`${row}${",".repeat(6 - row.split(",").length)}yes`));
    expect((await runGrade(root, { input: "late.zip" })).notices).toEqual([]);
  });

  test("is not raised when only another exercise, or the spacing, changes", async () => {
    const root = writeTree(workspace({ bo: half }), manual("bo,negate,1"));
    await runGrade(root);
    writeTree(root, {
      "class/bo/double.ts": "export const double = (x) => x + x;",
      "class/bo/negate.ts": `${half["negate.ts"]}\r\n`,
    });
    expect(await runGrade(root)).toMatchObject({
      notices: [],
      changes: ["bo: 3 / 4 → 3 / 4: new code for double (Passed)"],
    });
  });

  test("in points is raised when the scale or the exercises change, and a share is not", async () => {
    const root = writeTree(workspace({ ana: half, bo: half }), manual("ana,,3\nbo,,75%"));
    await runGrade(root);
    expect((await runGrade(root, { outOf: 20 })).notices).toEqual(saying(/^ana keeps.*given out of 4/));
    expect((await runGrade(root, { exercise: ["double"] })).notices).toContainEqual(
      expect.stringMatching(/^bo keeps.*exercises were double, negate/),
    );
  });

  test("finds by a download's id a student who is only on the roster", async () => {
    const root = writeTree(workspace(), {
      "dan.zip": moodleZip({ Dan: right }),
      "g.csv": worksheet({ Bo: [], Dan: [2] }),
      ...manual("Bo_4802,,7"),
    });
    expect((await runGrade(root, { input: "dan.zip", roster: "g.csv" })).marks).toEqual({ Bo: 7, Dan: 20 });
  });
});

describe("another assignment in the same folder", () => {
  const twoLabs = () =>
    writeTree(workspace({ ana: only("double"), bo: only("double") }), {
      ...inFolder("lab2/ana", only("negate")),
      ...inFolder("lab2/bo", only("negate")),
    });

  test.each([
    [["double"], ["negate"], /graded on double, and this run grades negate/],
    [["double"], undefined, /class answered double, and this download answers negate/],
    [undefined, undefined, /class answered double/],
    [undefined, ["negate"], /graded on double/],
  ])("is refused where manual marks would cross: %s then %s", async (first, second, evidence) => {
    const root = twoLabs();
    await runGrade(root, { exercise: first });
    const before = snapshot(join(writeTree(root, manual("bo,,1")), "out"));
    const refusal = await runGrade(root, { input: "lab2", exercise: second, replace: true }).catch(String);
    expect([refusal, refusal]).toEqual(saying(evidence, /manual-marks.csv.*new folder/));
    expect(snapshot(join(root, "out"))).toEqual(before);
  });

  test("is refused where a deadline would cross, and otherwise takes the folder over and says so", async () => {
    const root = twoLabs();
    await runGrade(root, { exercise: ["double"], ...latePolicy });
    const second = { input: "lab2", exercise: ["negate"] };
    await expect(runGrade(root, second)).rejects.toThrow(/would inherit --deadline/);
    expect((await runGrade(root, { ...second, forget: ["all"] })).notices).toEqual(saying(/held another assignment/));
  });

  test("is known by Moodle's new numbers, even on the same exercises", async () => {
    const root = writeTree(await gradedLab(), {
      "resit.zip": moodleZip({ Bo: half, Cy: half }, 5900),
      "r.csv": worksheet({ Bo: [9], Cy: [9] }, 5900),
    });
    await expect(runGrade(root, { input: "resit.zip", roster: "r.csv" })).rejects.toThrow(/other numbers/);
  });

  test("is not what a corrected --exercise is", async () => {
    const root = twoLabs();
    const wrong = await runGrade(root, { exercise: ["negate"], outOf: 20 });
    expect(wrong.notices).toEqual(saying(/not graded: double \(2 students\)/, /Nobody sent an answer.*: negate\./));
    expect(await runGrade(root, { exercise: ["double"] })).toMatchObject({ marks: { ana: 20 }, notices: [] });
  });
});

test("a stub or a helper is no answer to an exercise that is not graded", async () => {
  const root = workspace();
  const viaHelper = 'import { negate } from "./negate"; export const double = (n) => n - negate(n);';
  writeTree(root, {
    ...inFolder("class/ana", { ...right, "negate.ts": read(root, "exercises/negate/stub.ts") }),
    ...inFolder("class/bo", { ...right, "double.ts": viaHelper }),
  });
  expect((await runGrade(root, { exercise: ["double"] })).notices).toEqual([]);
});

test("the upload's changes to the roster's marks are named with both values, Motif's own apart", async () => {
  const root = await gradedLab();
  writeTree(root, { "Grades.csv": worksheet({ Ana: [2, "20.00"], Bo: [2, 15], Cy: [3, 9], Dan: [0, 17] }) });
  const { notices } = await runGrade(root, { input: "lab.zip", absentZero: true, latePenalty: 0 });
  expect(notices).toEqual(
    saying(
      /already have a mark: Dan \(4804\), 17\./,
      /already has: Bo \(4802\) 15 → 10\./,
      /gave before: Cy \(4803\) 9 → 10\./,
    ),
  );
  expect(uploaded(root)).toEqual({ Ana: 20, Bo: 10, Cy: 10, Dan: 17 });
});

test.each([
  [{ "Lab 1/double.ts": "1", "Lab 1/double(1).ts": "2", "Lab 1/double(2).ts": "3" }],
  [{ "shared/double.ts": "1", "shared/a - Zoé Fictive.ts": right["double.ts"] }],
  [
    {
      "ana/double.ts": "1",
      ...inFolder("TD2", Object.fromEntries(["bo", "cy", "dan"].map((name) => [`${name}.ts`, right["double.ts"]]))),
    },
  ],
])("a folder of everybody's loose files is refused: %#", async (files) => {
  const root = writeTree(workspace(), inFolder("class", files));
  await expect(runGrade(root)).rejects.toThrow(/loose files of several students/);
});

test("the reason for grading one file of several is the true one", async () => {
  const root = workspace({
    ana: { ...inFolder("v1", half), ...inFolder("v2", right) },
    bo: { ...right, "negate (1).ts": half["negate.ts"], "negate (2).ts": half["negate.ts"] },
    cy: { ...inFolder("a", right), ...inFolder("b", half) },
  });
  await runGrade(root);
  const verdicts = JSON.parse(read(root, "out/results.json")).students.map(({ exercises }) => exercises);
  expect(verdicts.map(([, negate]) => negate.notes[0])).toEqual(
    saying(/^v2.*latest attempt/, /closest to the expected/, /alphabetical/),
  );
  expect(verdicts.map((both) => both.map(({ ambiguous }) => ambiguous))).toEqual(Array(3).fill([undefined, true]));
});

test("with no download, the folder grades the work that it holds", async () => {
  const root = await gradedLab();
  await expect(runGrade(root, { input: null, out: "new" })).rejects.toThrow(/holds no copy of any work/);
  rmSync(join(writeTree(root, manual("Bo_4802,,12")), "lab.zip"));
  expect(await runGrade(root, { input: null })).toMatchObject({
    asked: [],
    notices: [],
    changes: ["Bo: 10 / 20 → 12 / 20: manual mark 12"],
  });
});

test("a mark that is withdrawn is raised while the platform may still have it", async () => {
  const root = writeTree(await gradedLab(), manual("Dan,,12"));
  await runGrade(root, { input: null });
  const withdrawn = saying(/cannot clear a mark.*Dan/);
  expect((await runGrade(writeTree(root, manual("")), { input: null })).notices).toEqual(withdrawn);
  const withDan = async (mark) => {
    writeTree(root, { "Grades.csv": worksheet({ Ana: [2, 20], Bo: [2], Cy: [3], Dan: [0, mark] }) });
    return (await runGrade(root, { input: null })).notices;
  };
  expect([await withDan(12), await withDan("")]).toEqual([withdrawn, []]);
  await runGrade(root, { input: null, absentZero: true });
  expect(await withDan(15)).toEqual(saying(/leaves alone those who already have a mark: Dan/));
});

test("an older roster than one already read is raised", async () => {
  const root = await gradedLab();
  await gradeNewer(root, { Dan: right }, { Ana: [2], Bo: [2], Cy: [3], Dan: [2] });
  expect((await runGrade(root, { input: "lab.zip", roster: "Grades.csv" })).notices).toEqual(
    saying(/Grades.csv is older/),
  );
});

test("the same work may be graded on other exercises, and --ungraded ends the notice about the rest", async () => {
  const root = await gradedLab({ exercise: ["double"] });
  const other = { input: "lab.zip", exercise: ["negate"] };
  expect(await runGrade(root, other)).toMatchObject({ marks: { Bo: 0 }, notices: saying(/not graded: double/) });
  expect((await runGrade(root, { ...other, ungraded: ["double"] })).notices).toEqual([]);
});

describe("a second lab that builds on the first", () => {
  test("is refused where the first one's deadline would cross", async () => {
    const root = writeTree(workspace({ ana: only("double"), bo: only("double") }), {
      ...inFolder("lab2/ana", right),
      ...inFolder("lab2/bo", right),
    });
    await runGrade(root, { exercise: ["double"], ...latePolicy });
    await expect(runGrade(root, { input: "lab2", exercise: ["double", "negate"] })).rejects.toThrow(
      /would inherit --deadline/,
    );
  });

  test("keeps none of the first one's work when it goes in another column", async () => {
    const root = writeTree(workspace({ ana: half, bo: half }), {
      ...inFolder("lab2/ana", right),
      "l.csv": "name,Lab 1,Lab 2\nana,,\nbo,,",
    });
    await runGrade(root, { roster: "l.csv", column: "Lab 1" });
    await expect(runGrade(root, { input: "lab2", column: "Lab 2" })).rejects.toThrow(/other work in "Lab 2"/);
    expect((await runGrade(root, { input: null, column: "Lab 2" })).marks).toEqual({ ana: 2, bo: 2 });
  });
});

test("a namesake in a section that is graded later is raised", async () => {
  const root = writeTree(workspace(), { ...inFolder("TD1/ana", right), ...inFolder("TD2/ana", half) });
  await runGrade(root, { input: "TD1" });
  expect((await runGrade(root, { input: "TD2" })).notices).toEqual(saying(/another section.*: ana\./));
});

test("Motif's own upload is no fresh roster, and a file of manual marks that vanishes is raised", async () => {
  const root = writeTree(await gradedLab(), manual("Bo,,12"));
  await runGrade(root, { input: null });
  rmSync(join(root, "out/manual-marks.csv"));
  const { notices } = await runGrade(root, { input: null, roster: "out/moodle-worksheet.csv" });
  expect(notices).toEqual(saying(/found no file of them/, /the file that Motif wrote/, /Bo \(4802\) 12 → 10/));
});
