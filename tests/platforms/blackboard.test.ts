import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { listBlackboard } from "../../grader/platforms/blackboard/download.ts";
import { code, readClass, waysToSave, zipWith } from "../intake/support.ts";
import { makeZip } from "../support/zip.ts";
import { earlierCode, enrolDownload, filesNamed, rosterOf, uploadFor } from "./support.ts";

const noText = "There is no student submission text data for this assignment.";

function attempt(login, day, files, { title = "Lab_1", name = "Ana Exemple", field = noText } = {}) {
  const prefix = `${title}_${login}_attempt_2026-03-0${day}-10-15-07`;
  const receipt = `Name: ${name} (${login})\nAssignment: ${title}\n\nSubmission Field:\n${field}\n\nComments:\nconst hi = 1;\n\nFiles:\n`;
  const uploads = Object.entries(files).map(([file, data]) => [`${prefix}_${file}`, data]);
  return { [`${prefix}.txt`]: receipt.replaceAll("\n", "\r\n"), ...Object.fromEntries(uploads) };
}

describe.each(waysToSave)("%s", (_, save) => {
  test("reads the latest attempt of each user name", async () => {
    const { layout, students, unplaced } = await readClass(
      save({
        ...attempt("a_exemple", 1, { "kmp.ts": earlierCode, "z.zip": makeZip({ "src/occur_check.ts": code }) }),
        ...attempt("a_exemple", 2, { "kmp.ts": code }),
        ...attempt("b.fictif", 2, { "lab_1.zip": makeZip({ "kmp.ts": code }) }, { name: "Bo (Bob) Fictif" }),
        ...attempt("cy", 2, {}, { name: "Cy Vide" }),
      }),
    );
    expect([layout, unplaced]).toEqual(["blackboard", []]);
    expect(students).toMatchObject([
      {
        id: "a_exemple",
        name: "Ana Exemple",
        assignment: "Lab_1",
        submittedAt: "2026-03-02T10:15:07",
        attempts: { count: 2, leftBehind: ["occur_check.ts"] },
        files: [{ path: "kmp.ts", text: code }],
      },
      { id: "b.fictif", name: "Bo (Bob) Fictif", paths: ["lab_1.zip/kmp.ts"] },
      { id: "cy", problems: ["The submission is empty."] },
    ]);
  });

  test("reads a download of one student", async () => {
    expect((await readClass(save(attempt("a_exemple", 1, { "kmp.ts": code })))).ids).toEqual(["a_exemple"]);
  });
});

test.each([
  ["<p>function kmp(t, p) {</p><p>return t &lt; p;</p><p>}</p>", "function kmp(t, p) {\nreturn t < p;\n}"],
  ["function kmp(t, p) {\nOuter:\nreturn t<p && p>t;\n}", "function kmp(t, p) {\nOuter:\nreturn t<p && p>t;\n}"],
])("grades code typed in the submission field", async (field, text) => {
  const { students } = await readClass(zipWith(attempt("ana", 1, {}, { field })));
  expect(students[0].files.map((file) => file.text.trim())).toEqual([text]);
});

test("reads a site in another language", async () => {
  const prefix = "TP_1_a_exemple_forsøg_2026-03-02-10-15-07";
  const receipt = `Navn : Ana Exemple (a_exemple)\n\nFelt :\n${code}\nKommentarer :\nIngen\n\nFiler :\n`;
  const { students } = await readClass(zipWith({ [`${prefix}.txt`]: receipt, [`${prefix}_z.ts`]: code }));
  expect(students).toMatchObject([{ id: "a_exemple", name: "Ana Exemple", paths: ["online-text.txt", "z.ts"] }]);
});

test("tells the title from the user names without receipts", async () => {
  const piece = fc.stringMatching(/^[a-z0-9. -]{1,5}$/);
  const text = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("_"));
  const property = fc.asyncProperty(text, text, text, async (title, login, file) => {
    const names = [`A${login}`, "B"].map((id) => `${title}_${id}_attempt_2026-03-02-10-15-07_f${file}.ts`);
    const { students } = await listBlackboard(filesNamed(names));
    expect(students[0]).toMatchObject({ id: `A${login}`, assignment: title, roots: [{ path: `f${file}.ts` }] });
  });
  await fc.assert(property, { seed: 11 });
});

test("says which attempt was graded and, apart, what it lacks", async () => {
  const first = attempt("ana", 1, { "KMP (1).js": code, "z.ts": code });
  const { notices } = await enrolDownload({ ...first, ...attempt("ana", 2, { "kmp.ts": code }) });
  expect(notices).toEqual([
    "Of several attempts, the latest was graded: Ana Exemple (ana), attempt 2 of 2, sent 2026-03-02 10:15.",
    expect.stringMatching(/latest lacks.*: Ana Exemple \(ana\), z\.ts\.$/),
  ]);
});

test("never takes another assignment for a later attempt", async () => {
  const files = {
    ...attempt("ana", 1, { "kmp.ts": code }),
    ...attempt("ana", 2, { "z.ts": code }, { title: "Lab 2" }),
  };
  expect((await enrolDownload(files)).notices).toEqual([expect.stringMatching(/several assignments.*Lab 2; Lab_1/)]);
});

const lab = "Lab 1 [Total Pts: 50 Score] |337001";
const total = "Total [Total Pts: up to 1,050 Score] |337000";
const remark = "Remark [Total Pts: 0 Text] |337002";

function gradebook(headings = [total, lab, remark], cells = ["Needs Grading", "In Progress", "Needs Grading(7.50)"]) {
  const people = ["Exemple\tAna\ta_exemple\t20400", "Müller\tZoé\tzoe\t20401", "Vide\tCy\tcy\t"];
  const rows = people.map((person, at) => [person, "Yes", ...headings.map(() => cells[at])]);
  const lines = [["Last Name\tFirst Name\tUsername\tStudent ID\tAvailability", ...headings], ...rows];
  return Buffer.from(`\ufeff${lines.map((line) => line.join("\t")).join("\r\n")}`, "utf16le");
}

test.each([undefined, "lab 1", lab, "337001"])(
  "fills the column %s on its scale, and no empty cell",
  async (column) => {
    expect(await uploadFor(gradebook(), [12.5, 0, null], column)).toEqual([
      `"Last Name","First Name","Username","Student ID","${lab}"`,
      '"Exemple","Ana","a_exemple","20400","31.25"',
      '"Müller","Zoé","zoe","20401","0"',
    ]);
  },
);

test("a state is not a mark", async () => {
  expect((await rosterOf(gradebook())).people.map(({ mark, flags }) => [mark, flags])).toEqual([
    [undefined, ["sent"]],
    [undefined, []],
    ["7.50", ["sent"]],
  ]);
});

test.each([
  ["Lab [2] [Total Pts: 1,000 Score] |1", 1000],
  ["Lab 1 [Total Pts: 10] |1", 10],
  ["TP 1 [Total de points : 12,5 Note] |1", 12.5],
  ["Lab 1 [Total Pts: 100 Percentage] |1", 100],
])("reads the maximum of %s", async (heading, outOf) => {
  expect(await rosterOf(gradebook([heading]))).toMatchObject({ platform: "Blackboard", outOf });
});

test.each([
  [[lab, total], "Total", /Blackboard calculates/],
  [[lab, remark], "Remark", /does not show points/],
  [["Lab 1 [Total Pts: 20 Percentage] |1"], undefined, /does not show points/],
  [[total], undefined, /no column that takes points/],
  [[lab, "Lab 2 [Total Pts: 20 Letter] |1"], undefined, /--column. It has: Lab 1; Lab 2$/],
  [[lab, "Lab 1 [Total Pts: 20 Score] |1"], "Lab 1", /It has: .*337001; .*\|1$/],
  [[lab], "Lab", /no assignment "Lab"/],
])("refuses to choose among %s for %s", async (headings, column, message) => {
  await expect(rosterOf(gradebook(headings), column)).rejects.toThrow(message);
});

test("matches by user name, and tells of a column that is not the download's", async () => {
  const files = { ...attempt("a_exemple", 1, { "kmp.ts": code }, { title: "Lab 10" }), "Zoé Müller/kmp.ts": code };
  const { rows, notices } = await enrolDownload(files, gradebook());
  expect(rows).toEqual({ a_exemple: ["a_exemple"], "Zoé Müller": ["zoe"] });
  expect(notices).toEqual(
    [/"Lab 10".*column "Lab 1"/, /has nothing: Cy Vide/].map((text) => expect.stringMatching(text)),
  );
});

test("matches a lone upload whose user name has an underscore", async () => {
  const { rows } = await enrolDownload({ "Lab 1_a_exemple_attempt_2026-03-02-10-15-07_kmp.ts": code }, gradebook());
  expect(Object.values(rows)).toEqual([["a_exemple"]]);
});
