import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { code, readClass, waysToSave, zipWith } from "../intake/support.ts";
import { frenchWorksheet } from "../marks/support.ts";
import { earlierCode, enrolDownload } from "./support.ts";

describe.each(waysToSave)("%s", (_, save) => {
  test.each([
    ["Exemple Ana 4821 aexemple", "Exemple Ana"],
    ["Ana Exemple - aexemple", "Ana Exemple"],
  ])("reads the latest attempt of %s, alone in the download", async (id, name) => {
    const { layout, students, unplaced } = await readClass(
      save({
        [`${id}/2026-03-01-09-00-00/kmp.ts`]: earlierCode,
        [`${id}/2026-03-02-18-30-00/kmp.ts`]: code,
        [`${id}/2026-03-02-18-30-00.ceg/execution.txt`]: code,
        "Report.txt": "Number of users: 1",
      }),
    );
    expect([layout, unplaced]).toEqual(["moodle-vpl", []]);
    expect(students).toMatchObject([
      {
        id,
        name,
        login: "aexemple",
        submittedAt: "2026-03-02T18:30:00",
        attempts: { count: 2, leftBehind: [] },
        files: [{ path: "kmp.ts", text: code }],
      },
    ]);
  });
});

test("the latest attempt is graded, whatever the times", async () => {
  const times = fc.uniqueArray(fc.nat(40_000_000), { minLength: 2, maxLength: 5 });
  const property = fc.asyncProperty(times, async (seconds) => {
    const stamp = (second) => new Date(1.77e12 + second * 1000).toISOString().slice(0, 19).replace(/\D/g, "-");
    const files = Object.fromEntries(seconds.map((each) => [`Ana - ana/${stamp(each)}/kmp.ts`, `// ${each}`]));
    const [{ attempts, files: read }] = (await readClass(zipWith(files))).students;
    expect([attempts.count, read[0].text]).toEqual([seconds.length, `// ${Math.max(...seconds)}`]);
  });
  await fc.assert(property, { seed: 11, numRuns: 20 });
});

test("matches a Moodle worksheet by name, since its numbers are not the participants'", async () => {
  const files = { "Fictive Zoé 4821 zf/2026-03-01-09-00-00/kmp.ts": code };
  expect((await enrolDownload(files, frenchWorksheet)).rows).toEqual({ "Fictive Zoé 4821 zf": ["4822"] });
});

test("a group fills the rows of its members", async () => {
  const files = { "Red Group 12 /2026-03-01-09-00-00/kmp.ts": code, "Report.txt": "" };
  const { rows } = await enrolDownload(files, "id,group\n1,Red\n2,Red\n12,Blue\n");
  expect(rows).toEqual({ "Red Group 12": ["1", "2"] });
});

test("a student who dates their own folder does not set their time", async () => {
  const { layout, students } = await readClass(
    zipWith({ "Ana - tp/2026-03-01-09-00-00/kmp.ts": code, "Bo/kmp.ts": code }),
  );
  expect([layout, students[0].submittedAt]).toEqual(["folders", undefined]);
});
