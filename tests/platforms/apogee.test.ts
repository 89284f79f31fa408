import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { filledWith, rosterOf } from "./roster-support.ts";

const exam = (number, code) => [
  `apoL_c000${number}\tEPR\t${code}\t\t2025\t1\t1\tN\t${code} - Épreuve ${number}\t1\t1\tNote`,
  `apoL_c000${number + 1}\tEPR\t${code}\t\t2025\t1\t1\tB\t\t1\t1\tBarème`,
];

const exportOf = (ana = "", bo = "\tABI\t") =>
  [
    "XX-APO_TITRES-XX",
    ...Array.from({ length: 40 }, (_, at) => `apoC_Titre${at}\tExport "Apogée", n° ${at}`),
    "",
    "XX-APO_COLONNES-XX",
    "apoL_a01_code\tType Objet\tCode\tVersion\tAnnée\tSession\tAdmission/Admissibilité\tType Rés.\t\t\tEtudiant\tNuméro",
    "apoL_a02_nom\t\t\t\t\t\t\t\t\t\t\tNom",
    "APO_COL_VAL_DEB",
    ...exam(1, "ALG1"),
    ...exam(3, "ALG2"),
    "APO_COL_VAL_FIN",
    "apoL_c0005\tAPO_COL_VAL_FIN",
    "",
    "XX-APO_VALEURS-XX",
    "apoL_a01_code\tapoL_a02_nom\tapoL_a03_prenom\tapoL_a04_naissance\tapoL_c0001\tapoL_c0002\tapoL_c0003\tapoL_c0004",
    `10601200\tEXEMPLE\tZOÉ\t 01/02/2004${ana}`,
    `10601201\tFICTIF\tBO\t 01/02/2004\t35\t50${bo}`,
    "",
  ].join("\r\n");

test("reads the students, their marks and the maximum of the chosen exam", async () => {
  const roster = await rosterOf(exportOf(), "alg1");
  expect(roster).toMatchObject({ platform: "Apogée", outOf: 50 });
  expect(roster.people).toMatchObject([{ id: "10601200", name: "ZOÉ EXEMPLE", mark: undefined }, { mark: "35" }]);
  expect((await rosterOf(exportOf(), "Épreuve 3")).people[1].mark).toBe("ABI");
});

test("goes back whole, in its own encoding and with CRLF, whatever the marks", async () => {
  const encodings = fc.constantFrom(["win1252"], ["utf8"], ["macintosh"], ["utf16", "win1252"]);
  const property = fc.asyncProperty(
    fc.nat(80),
    encodings,
    fc.constantFrom("\n", "\r\n"),
    async (quarters, [from, to = from], end) => {
      const filled = await filledWith(iconv.encode(exportOf().replaceAll("\r\n", end), from), [quarters / 4], "ALG2");
      expect(filled).toEqual(iconv.encode(exportOf(`\t\t\t${String(quarters / 4).replace(".", ",")}\t20`), to));
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 30 });
});

test("scales to the maximum that the other rows have", async () => {
  expect((await filledWith(exportOf(), [10], "ALG1")).toString()).toBe(exportOf("\t25\t50"));
});

test.each([
  ["several exams", exportOf(), /--column. It has: ALG1 - Épreuve 1 \(apoL_c0001\); ALG2/],
  ["no column of marks", exportOf().replaceAll("\tN\t", "\tR\t"), /no column of marks/],
  ["semicolons", exportOf().replaceAll("\t", ";"), /no longer text with tabs/],
  [
    "no values",
    exportOf()
      .replace(/apoC_.*\r\n/g, "")
      .split("XX-APO_VALEURS")[0],
    /lacks the students/,
  ],
])("names the cause for %s", async (_, content, message) => {
  await expect(rosterOf(content)).rejects.toThrow(message);
});
