import { describe, expect, test } from "vitest";
import { code, readClass, waysToSave, zipWith } from "../intake/support.ts";
import { folderWith } from "../support/files.ts";
import { makeZip } from "../support/zip.ts";

describe.each(waysToSave)("%s", (_, save) => {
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
      { name: "Groupe par défaut", platformId: undefined, paths: ["kmp.ts"] },
      { id: "Léo DEssai_4821", name: "Léo DEssai", platformId: "4821", paths: ["kmp.ts", "occur_check.ts"] },
      { id: "Léo DEssai_4822", name: "Léo DEssai", platform: "Moodle", paths: ["tp.zip/src/kmp.ts"] },
      { name: "Participant 9", platformId: "9" },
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
      { id: "anon_aB3xZ", platformId: "anon_aB3xZ", late: true, paths: ["kmp.ts"] },
      { name: "essailéo", platformId: "1043", late: true },
      { id: "exempleana_1042", platformId: "1042", late: false, paths: ["1_2_utils.ts", "kmp-1.ts"] },
      { name: "team_2", platformId: "1044", paths: ["tp.zip/kmp.ts"] },
      { platformId: "45", files: [{ text: "const kmp = () => [];\n\n" }] },
      { platformId: "1046", problems: [expect.stringContaining("web address")] },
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
