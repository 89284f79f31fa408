import { describe, expect, test } from "vitest";
import { code, readClass, waysToSave, zipWith } from "../intake/support.ts";
import { planFor } from "../marks/support.ts";
import { inFolder } from "../support/files.ts";
import { earlierCode, enrolDownload, rosterOf, uploadFor } from "./support.ts";

const header = "Display ID,ID,Last Name,First Name,grade,Submission date,Late submission";
const grades = `"Lab 1","SCORE_GRADE_TYPE"
""
${header}
20400,aexemple,Exemple,Ana,,2026-03-02T10:15:07.120Z,On time
20401,zmuller,Müller,Zoé,,2026-03-03T10:15:07Z,Late
20402,cvide,Vide,Cy,12,,Unknown
`;

const ana = inFolder("Lab 1/Exemple, Ana(aexemple)", {
  "Submission attachment(s)/kmp.ts": code,
  "Feedback Attachment(s)/kmp.ts": earlierCode,
  "comments.txt": earlierCode,
  "timestamp.txt": "2026-03-02T10:15:07.120Z",
});

const download = {
  ...ana,
  "Lab 1/Muller, Zoe(zmuller)/Muller, Zoe(zmuller)_submissionText.html": `<pre>${code}</pre>`,
  "Lab 1/Muller, Zoe(zmuller)/timestamp.txt": "20260303101507000",
  "Lab 1/Vide, Cy(cvide)/Submission attachment(s)/": "",
  "Lab 1/grades.csv": grades,
};

describe.each(waysToSave)("%s", (_, save) => {
  test("reads the students' files and times, and none of the teacher's", async () => {
    const { layout, students, unplaced } = await readClass(save(download));
    expect([layout, unplaced]).toEqual(["sakai", []]);
    expect(students).toMatchObject([
      {
        id: "Exemple, Ana(aexemple)",
        name: "Ana Exemple",
        assignment: "Lab 1",
        submittedAt: "2026-03-02T10:15:07.120Z",
        files: [{ path: "kmp.ts", text: code }],
      },
      { login: "zmuller", submittedAt: "2026-03-03T10:15:07.000Z", paths: ["online-text.txt"] },
    ]);
  });

  test("reads a download of one student", async () => {
    expect((await readClass(save(ana))).students).toMatchObject([
      { id: "Exemple, Ana(aexemple)", assignment: "Lab 1" },
    ]);
  });
});

test.each([
  ["/Adjuntos de la entrega/kmp.ts", "/Adjuntos al comentario/kmp.ts", "/timestamp.txt"],
  ["_Submission attachment(s)_kmp.ts", "_Feedback Attachment(s)kmp.ts", "_comments.txt"],
])("reads %s", async (sent, ...others) => {
  const folder = "Lab 1/Exemple, Ana(a_exemple)";
  const files = { [folder + sent]: code, ...Object.fromEntries(others.map((name) => [folder + name, earlierCode])) };
  const { students } = await readClass(zipWith(files));
  expect(students).toMatchObject([{ login: "a_exemple", files: [{ path: "kmp.ts", text: code }] }]);
});

test("a folder that the teacher added is not Sakai's", async () => {
  const { students } = await readClass(zipWith({ ...ana, "Lab 1/Dan Quatre (late)/kmp.ts": code }));
  expect(students.map(({ platform }) => platform)).toEqual(["Sakai", undefined]);
});

test("tells of work that was never submitted", async () => {
  const { notices } = await enrolDownload({ ...ana, "Lab 1/Vide, Cy(cvide)/Submission attachment(s)/kmp.ts": code });
  expect(notices).toEqual([expect.stringMatching(/draft.*: Cy Vide \(cvide\)\.$/)]);
});

test("matches grades.csv, and says that it states no maximum", async () => {
  const { rows, notices } = await enrolDownload(download, grades);
  expect(Object.values(rows)).toEqual([["aexemple"], ["zmuller"]]);
  expect(notices).toEqual([]);
  const scaleNotices = async (outOf) =>
    (await planFor([], { roster: grades, outOf })).notices.filter((text) => text.includes("--out-of"));
  expect([await scaleNotices(undefined), await scaleNotices(20)]).toEqual([[expect.stringContaining("Sakai")], []]);
});

test("the upload has three lines before the students, and no empty mark", async () => {
  expect((await uploadFor(grades, [12.5, 0, null])).slice(2)).toEqual([
    header,
    "20400,aexemple,Exemple,Ana,12.5,2026-03-02T10:15:07.120Z,On time",
    "20401,zmuller,Müller,Zoé,0,2026-03-03T10:15:07Z,Late",
  ]);
});

test("knows the file in another language, and a group's", async () => {
  const spanish = grades.replace(header, "Identificador,ID,Apellido,Nombre,Nota,Fecha,Tarde").replaceAll(",", ";");
  expect((await uploadFor(spanish, [12.5]))[3]).toContain(";12,5;");
  const id = "0a1b2c3d-0000-4000-8000-00000000abcd";
  const groups = `Lab 1,SCORE_GRADE_TYPE\n\nGroup,ID,Users,grade,Submission date,Late submission\nRed,${id},Ana; Bo,,2026-03-03T10:15:07Z,Late\n`;
  expect(await rosterOf(groups)).toMatchObject({ platform: "Sakai", markColumn: 3 });
  const { rows } = await enrolDownload({ [`Lab 1/Red (${id})/Submission attachment(s)/kmp.ts`]: code }, groups);
  expect(Object.values(rows)).toEqual([[id]]);
});
