import fc from "fast-check";
import { DateTime } from "luxon";
import { describe, expect, test } from "vitest";
import { listBrightspace } from "../../grader/platforms/brightspace/download.ts";
import { readTimes } from "../../grader/platforms/brightspace/times.ts";
import { code, readClass, waysToSave, zipWith } from "../intake/support.ts";
import { makeZip } from "../support/zip.ts";
import { earlierCode, enrolDownload, filesNamed, rosterOf, uploadFor } from "./support.ts";

const ana = (time) => `31001-55001 - Ana Exemple - ${time}`;

describe.each(waysToSave)("%s", (_, save) => {
  test.each(["/", " - "])("reads the latest attempt, with %j before the file", async (separator) => {
    const { layout, students, unplaced } = await readClass(
      save({
        [`${ana("Feb 28, 2026 926 PM")}${separator}z.ts`]: code,
        [`${ana("Mar 2, 2026 958 AM")}${separator}kmp.ts`]: earlierCode,
        [`${ana("Mar 2, 2026 958 AM")}${separator}utils.ts`]: code,
        [`${ana("Mar 2, 2026 1001 AM")}${separator}kmp.ts`]: code,
        [`31002-55001 - Jean-Luc Un - Deux - Mar 2, 2026 1205 AM${separator}kmp - Copy.ts`]: code,
        "index.html": "<html></html>",
      }),
    );
    expect([layout, unplaced]).toEqual(["brightspace", []]);
    expect(students).toMatchObject([
      {
        id: "Ana Exemple_31001",
        assignment: "55001",
        submittedAt: "2026-03-02T10:01:00",
        attempts: { count: 2, leftBehind: ["z.ts"] },
        files: [{ path: "kmp.ts", text: code }, { path: "utils.ts" }],
        problems: [],
      },
      { name: "Jean-Luc Un - Deux", submittedAt: "2026-03-02T00:05:00", paths: ["kmp - Copy.ts"] },
    ]);
  });

  test("a download of one student gives the same id", async () => {
    const { ids } = await readClass(save({ [`${ana("Mar 9, 2026 926 PM")}/kmp.ts`]: code }));
    expect(ids).toEqual(["Ana Exemple_31001"]);
  });
});

test("a file gives way to a later one inside a zip", async () => {
  const { students } = await readClass(
    zipWith({
      [`${ana("Mar 2, 2026 958 AM")}/kmp.ts`]: earlierCode,
      [`${ana("Mar 2, 2026 959 AM")}/fixed.zip`]: makeZip({ "kmp.ts": code }),
    }),
  );
  expect(students[0].paths).toEqual(["fixed.zip/kmp.ts"]);
});

test.each(["2 March, 2026 2126", "02 mars 2026 21 h 26", "Mar 2, 2026 9_26 p.m.", "2026-03-02 926\u202fPM"])(
  "reads the time %s",
  (text) => expect(readTimes([text])).toEqual(["2026-03-02T21:26:00"]),
);

test("reads day and month in the order that another date shows, and never guesses it", () => {
  expect(readTimes(["02-03-2026 926", "28-02-2026 926"])[0]).toBe("2026-03-02T09:26:00");
  expect(readTimes(["02-03-2026 926"])).toEqual([undefined]);
});

test("any name and time come back", async () => {
  const name = fc.stringMatching(/^[A-Z][a-z]{0,4}((-| | - |- )[A-Z][a-z]{0,4}){0,3}$/);
  const format = fc.constantFrom("LLL d, yyyy hmm a", "d LLLL yyyy Hmm", "yyyy-LL-dd HHmm");
  const property = fc.asyncProperty(name, fc.nat(600_000), format, async (name, minutes, format) => {
    const time = DateTime.utc(2026, { locale: "en-US" }).plus({ minutes });
    const { students } = await listBrightspace(filesNamed([`1-2 - ${name} - ${time.toFormat(format)} - kmp.ts`]));
    expect(students).toMatchObject([{ name, submittedAt: time.toFormat("yyyy-LL-dd'T'HH:mm:ss") }]);
  });
  await fc.assert(property, { seed: 11, numRuns: 300 });
});

test("says so when it cannot tell which attempt is the latest", async () => {
  const { notices } = await enrolDownload({
    [`${ana("2 Qqq 2026 926")}/kmp.ts`]: code,
    [`${ana("3 Xxx 2026 926")}/kmp.ts`]: earlierCode,
  });
  expect(notices).toEqual([expect.stringMatching(/may not be the latest: Ana Exemple/)]);
});

const lab = "Lab 1 Points Grade <Numeric MaxPoints:25 Weight:10 Category:Labs>";
const others = ["Lab 1 Weighted Grade <Numeric MaxPoints:25>", "Seen Text Grade <Text>", "Labs Subtotal Numerator"];

function gradebook(headings = [...others, lab], second = "Bo") {
  const blanks = ",".repeat(headings.length);
  return `OrgDefinedId,Username,Last Name,First Name,Email,${headings},End-of-Line Indicator
#020400,#aexemple,Exemple,Ana,ana@example.org${blanks},#
#,#bexemple,Exemple,${second},bo@example.org${blanks},#
#020402,#cvide,Vide,Cy,cy@example.org${blanks},#
`;
}

test.each([undefined, "Lab 1", "Lab 1 Points Grade", lab])("fills %s as an import takes it", async (column) => {
  expect(await uploadFor(gradebook(), [10, 0, null], column)).toEqual([
    "OrgDefinedId,Username,Lab 1 Points Grade,End-of-Line Indicator",
    "#020400,#aexemple,12.5,#",
    "#,#bexemple,0,#",
  ]);
});

test("knows an export in another language by its shape", async () => {
  const text = "Code;Utilisateur;Nom;Prénom;TP 1 Note en points <Numérique Max:12,5>;Fin\n#1;#ana;Un;Ana;;#\n";
  expect(await uploadFor(text, [20])).toEqual(["Code,Utilisateur,TP 1 Note en points,Fin", "#1,#ana,12.5,#"]);
});

test.each([
  [[lab, "Lab 2 Points Grade <Numeric MaxPoints:5>"], undefined, /It has: Lab 1; Lab 2$/],
  [[lab, ...others], "Seen", /takes no points/],
  [others, undefined, /no column that takes points/],
  [["Lab 1 Points Grade <PassFail MaxPoints:1>"], undefined, /not a numeric/],
  [["Lab 1 Points Grade"], undefined, /does not state the maximum/],
])("refuses to choose among %s for %s", async (headings, column, message) => {
  await expect(rosterOf(gradebook(headings), column)).rejects.toThrow(message);
});

test("matches by name, never by the download's number, and leaves namesakes to the teacher", async () => {
  const files = { "20402-55001 - Ana Exemple - Mar 2, 2026 926 PM/kmp.ts": code };
  expect((await enrolDownload(files, gradebook())).rows).toEqual({ "Ana Exemple_20402": ["020400"] });
  const { rows, notices } = await enrolDownload(files, gradebook([lab], "Ana"));
  expect([rows, notices.join()]).toEqual([{ "Ana Exemple_20402": [] }, expect.stringContaining("get no mark")]);
});
