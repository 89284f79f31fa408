import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { UsageError } from "../../grader/base/errors.ts";
import { openClass } from "../../grader/intake/open-class.ts";
import { makeZip } from "../support/zip.ts";
import { code, folderWith, readClass, zipWith } from "./support.ts";

const wrapped = (files) => Object.fromEntries(Object.entries(files).map(([name, data]) => [`TP 8/${name}`, data]));

describe.each([
  ["a zip", zipWith],
  ["a folder", folderWith],
  ["a zip with a wrapping folder", (files) => zipWith({ ...wrapped(files), "__MACOSX/TP 8/._x": "" })],
])("%s", (_, save) => {
  test.each(["_/", "/", "_"])("Moodle, with %s after the plugin", async (separator) => {
    const { layout, students, unplaced } = await readClass(
      save({
        [`Léo DEssai_4821_assignsubmission_file${separator}kmp.ts`]: code,
        [`Léo DEssai_4821_assignsubmission_file${separator}occur_check.ts`]: code,
        [`Léo DEssai_4822_assignsubmission_file${separator}tp.zip`]: makeZip({ "src/kmp.ts": code }),
        [`Participant_9_assignsubmission_file${separator}kmp.ts`]: code,
        [`Groupe par défaut_assignsubmission_file${separator}kmp.ts`]: code,
        [`. Solo_7_assignsubmission_file${separator}kmp.ts`]: code,
      }),
    );
    expect([layout, unplaced]).toEqual(["moodle", []]);
    expect(students).toMatchObject([
      { groupName: "Groupe par défaut", paths: ["kmp.ts"] },
      { id: "Léo DEssai_4821", name: "Léo DEssai", participantId: "4821", paths: ["kmp.ts", "occur_check.ts"] },
      { id: "Léo DEssai_4822", name: "Léo DEssai", moodlePrefix: "Léo DEssai_4822", paths: ["tp.zip/src/kmp.ts"] },
      { name: "Participant 9", participantId: "9" },
      { name: ". Solo", paths: ["kmp.ts"] },
    ]);
  });

  test("Moodle online text is graded when it is code, and joins the student's files", async () => {
    const page = (body) => `<!DOCTYPE html><html><head><title>x</title></head><body>${body}</body></html>`;
    const { students } = await readClass(
      save({
        "Ana_1_assignsubmission_onlinetext/texteenligne.html": page(
          "<p>function kmp(t, p) {</p>\n<p>&nbsp; return t &lt; p &amp;&amp; '&eacute;';<br>}</p>",
        ),
        "Bob_2_assignsubmission_onlinetext_onlinetext.html": page(
          "<p>Hi!</p><pre><code>const kmp = () =&gt; [];</code></pre>",
        ),
        "Cam_3_assignsubmission_onlinetext/onlinetext.html": page("<p>My function kmp (below) is slow.</p>"),
        "Cam_3_assignsubmission_file/kmp.ts": code,
      }),
    );
    expect(students.map(({ files }) => files.map(({ text }) => text))).toEqual([
      ["function kmp(t, p) {\n  return t < p && 'é';\n}\n"],
      ["const kmp = () => [];"],
      [code],
    ]);
  });

  test("Canvas", async () => {
    const { layout, students, unplaced } = await readClass(
      save({
        "exempleana_1042_88310_kmp-1.ts": code,
        "exempleana_1042_88311_1_2_utils.ts": code,
        "essailéo_LATE_1043_88312_kmp.ts": code,
        "LATE_anon_aB3xZ_88313_kmp.ts": code,
        "team_2_1044_88314_tp.zip": makeZip({ "kmp.ts": code }),
        "text_45_text.html": "<body><h1>Lab 1: Text</h1><div><p>const kmp = () =&gt; [];</p></div></body>",
        "url_1046_link.html": "<a href='https://example.org'>here</a>",
        "marks.xlsx": "",
      }),
    );
    expect(layout).toBe("canvas");
    expect(students).toMatchObject([
      { id: "anon_aB3xZ", anonymousId: "aB3xZ", late: true, paths: ["kmp.ts"] },
      { name: "essailéo", canvasUserId: "1043", late: true },
      { id: "exempleana_1042", canvasUserId: "1042", late: false, paths: ["1_2_utils.ts", "kmp-1.ts"] },
      { name: "team_2", canvasUserId: "1044", paths: ["tp.zip/kmp.ts"] },
      { canvasUserId: "45", files: [{ text: "const kmp = () => [];\n\n" }] },
      { canvasUserId: "1046", problems: [expect.stringContaining("web address")] },
    ]);
    expect(unplaced).toEqual([expect.stringContaining("marks.xlsx")]);
  });

  test("Gradescope", async () => {
    const metadata = [
      "---\nsubmission_900200:\n  :submitters:\n  - :name: Ana Exemple\n    :sid: 0429\n    :email: ana@example.org",
      "  - :name: Léo Essai\n    :sid:\n  :created_at: &1 2026-03-02 09:05:00.123456000 -08:00",
      "  :results: !ruby/hash:ActiveSupport::HashWithIndifferentAccess\n    score: 2",
      "submission_900201:\n  :submitters:\n  - :name: Bob\n  :created_at: *1\n",
    ].join("\n");
    const { layout, students, unplaced } = await readClass(
      save({ "submission_metadata.yml": metadata, "submission_900200/kmp.ts": code, "submission_7/kmp.ts": code }),
    );
    expect([layout, unplaced]).toEqual(["gradescope", []]);
    expect(students).toMatchObject([
      { name: "Ana Exemple, Léo Essai", sid: "0429", submittedAt: "2026-03-02T17:05:00.123Z", paths: ["kmp.ts"] },
      { id: "submission_900201", name: "Bob", problems: ["The submission is empty."] },
      { name: "submission_7", paths: ["kmp.ts"] },
    ]);
  });

  test("cloned repositories", async () => {
    const { layout, students, unplaced } = await readClass(
      save({
        "lab-1-submissions/lab-1-ana/.git/HEAD": "",
        "lab-1-submissions/lab-1-ana/src/kmp.ts": code,
        "lab-1-submissions/lab-1-jean-luc/.git/hooks/kmp.js": code,
        "lab-1-submissions/scores.csv": "",
      }),
    );
    expect([layout, unplaced]).toEqual(["repositories", []]);
    expect(students).toMatchObject([
      { id: "lab-1-ana", username: "ana", paths: ["src/kmp.ts"] },
      { id: "lab-1-jean-luc", username: "jean-luc", paths: [] },
    ]);
  });

  test("archives, one of them beside its unpacked folder", async () => {
    const zip = makeZip({ "kmp.ts": code });
    const { layout, students } = await readClass(save({ "ana.zip": zip, "ana/kmp.ts": code, "bob.ZIP": zip }));
    expect(layout).toBe("archives");
    expect(students).toMatchObject(["ana", "ana.zip", "bob"].map((id) => ({ id, paths: ["kmp.ts"] })));
  });

  test("loose files are listed, and an empty folder is a student", async () => {
    const { ids, unplaced } = await readClass(
      save({ "ana/kmp.ts": code, "bob/": "", "cam.ts": code, "dan.pdf": "%PDF-", "README.md": "", ".DS_Store": "" }),
    );
    expect(ids).toEqual(["ana", "bob"]);
    expect(unplaced).toEqual([expect.stringMatching(/cam.ts: this code/), expect.stringMatching(/dan.pdf: this file/)]);
  });
});

test("Gradescope's CSV metadata names the students", async () => {
  const csv =
    "First Name,Last Name,Student ID,Email,Submission ID,Submission Time\nAna,Ex,07,a@example.org,5,2026-03-02 09:05:00 +0100\nNo,Show,8,,,\n";
  const { students } = await readClass(zipWith({ "submission_metadata.csv": csv, "submission_5/kmp.ts": code }));
  expect(students).toMatchObject([{ name: "Ana Ex", sid: "07", submittedAt: "2026-03-02T08:05:00.000Z" }]);
});

test("broken Gradescope metadata is reported, and the class is still read", async () => {
  const { ids, unplaced } = await readClass(
    zipWith({ "submission_metadata.yml": "a: [", "submission_5/kmp.ts": code }),
  );
  expect(ids).toEqual(["submission_5"]);
  expect(unplaced).toEqual([expect.stringContaining("submission_metadata.yml: it could not be read")]);
});

test("a folder added to a download is a student too", async () => {
  const { layout, ids } = await readClass(
    folderWith({ "Ana_1_assignsubmission_file/kmp.ts": code, "Bob/kmp.ts": code }),
  );
  expect([layout, ids]).toEqual(["moodle", ["Ana_1", "Bob"]]);
});

test("a folder that holds only the download is that download", async () => {
  const download = makeZip({ "Ana_1_assignsubmission_file/kmp.ts": code, "Bob_2_assignsubmission_file/kmp.ts": code });
  expect((await readClass(folderWith({ "TP8.zip": download }))).ids).toEqual(["Ana_1", "Bob_2"]);
});

test.each([
  [{ "ana/kmp.ts": code }],
  [{ "ana/hw/hw/kmp.ts": code }],
  [{ "ana/src/kmp.ts": code, "ana/dist/kmp.js": code }],
  [{ "ana/kmp/kmp.ts": code, "ana/lzw/lzw.ts": code }],
  [{ "ana/tp.zip": makeZip({ "kmp.ts": code }) }],
  [{ "ana.zip": makeZip({ "a/kmp.ts": code, "b/kmp.ts": code }) }],
])("a class of one student is not taken for a wrapping folder: %#", async (files) => {
  expect((await readClass(folderWith(files))).ids).toEqual(["ana"]);
});

test("a zipped class of one student loses the folder that bears the zip's name", async () => {
  expect((await readClass(zipWith({ "class/ana/kmp.ts": code }, "class (1).zip"))).ids).toEqual(["ana"]);
});

test("the output folder, and that of an earlier run, are not students", async () => {
  const earlier = { "old/results.json": "{}", "old/grades.csv": "", "old/index.html": "" };
  const root = folderWith({ "ana/kmp.ts": code, "bob/kmp.ts": code, "marks/x": "", ...earlier });
  const { ids, unplaced } = await readClass(root, { ignore: [join(root, "marks")] });
  expect(ids).toEqual(["ana", "bob"]);
  expect(unplaced).toEqual([expect.stringContaining("earlier grading")]);
});

test.each([
  ["one student's work", () => folderWith({ "kmp.ts": code, "tests/kmp.test.ts": "" })],
  ["one student's work", () => zipWith({ "src/kmp.ts": code, "package.json": "{}" })],
  ["one student's work", () => join(folderWith({ "kmp.ts": code }), "kmp.ts")],
  ["is empty", () => folderWith({ ".DS_Store": "" })],
  ["is empty", () => zipWith({})],
  ['only "marks.csv"', () => folderWith({ "marks.csv": "" })],
  ["does not exist", () => join(folderWith({}), "nowhere")],
  ["corrupt", () => join(folderWith({ "a.zip": makeZip({ "ana/kmp.ts": code }).subarray(0, 90) }), "a.zip")],
  ["RAR", () => join(folderWith({ "a.rar": "Rar!\x1A\x07" }), "a.rar")],
])("what is not a class is refused: %s", async (cause, path) => {
  const error = await openClass(path()).catch((error) => error);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(cause);
});
