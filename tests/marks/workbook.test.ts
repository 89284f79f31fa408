import fc from "fast-check";
import { expect, test } from "vitest";
import { readSheet } from "../../grader/marks/sheet.ts";
import { rosterOf } from "../platforms/roster-support.ts";
import { makeZip } from "../support/zip.ts";
import { fileWith, planFor } from "./support.ts";
import { styles, workbook, workbookParts } from "./workbook-support.ts";

const people = async (content) => (await rosterOf(content)).people.map(({ id, name }) => `${id} ${name}`);
const header = ["id", "name"];

async function cellsOf(cells, language = "en") {
  const file = fileWith(
    workbook({
      Marks: [
        ["id", ...cells.map((_, at) => `c${at}`)],
        ["x", ...cells],
      ],
    }),
  );
  return (await readSheet(file, { headings: /^id$/, expected: "" }, language)).rows[0].cells.slice(1);
}

test("finds the list behind other sheets and under a title", async () => {
  const list = [["Étudiants"], [], [null, ...header], [null, 20401, "Ana"], [null, 12345678901234, "Zoé"]];
  const content = workbook({
    Empty: [],
    About: [
      ["Name", "Lab 1"],
      ["Term", "Spring"],
    ],
    List: list,
  });
  expect(await people(content)).toEqual(["20401 Ana", "12345678901234 Zoé"]);
});

test("joins the sheets of sections, and names the sheet in an error", async () => {
  expect(await people(workbook({ TD1: [header, [1, "Ana"]], TD2: [header, [2, "Bo"]] }))).toEqual(["1 Ana", "2 Bo"]);
  await expect(people(workbook({ TD1: [header, [1, "Ana"], [1, "Bo"]] }))).rejects.toThrow(/sheet "TD1", row 3/);
});

test("does not choose between two lists of the same students, nor two sheets of manual marks", async () => {
  const twice = workbook({ "Lab 1": [header, [1, "Ana"]], "Lab 2": [header, [1, "Ana"]] });
  await expect(people(twice)).rejects.toThrow(/Several sheets.*"Lab 1"; "Lab 2"/);
  const manual = workbook({
    A: [
      ["id", "mark"],
      ["ana", 1],
    ],
    B: [
      ["id", "mark"],
      ["bo", 1],
    ],
  });
  await expect(planFor(["ana", "bo"], { manual })).rejects.toThrow(/Several sheets/);
});

test.each([
  [{ value: 0.07, style: styles.percent }, "7%"],
  [{ value: 7, style: styles.quotedPercent }, "7"],
  [{ value: 429, style: styles.padded }, "00429"],
  [0.1 + 0.2, "0.3"],
  [{ value: 46083, style: styles.day }, "2026-03-02"],
  [{ value: 46083, style: styles.time }, "2026-03-02 00:00"],
  [{ value: 46083.427083333, style: styles.time }, "2026-03-02 10:15"],
  [{ value: 12.5, formula: "A1/2" }, "12.5"],
  [{ value: "", formula: 'IF(1,"")', type: "str" }, ""],
  [{ formula: "A1/2" }, "=A1/2"],
  [{ value: "#REF!", formula: "Z9", type: "e" }, "#REF!"],
])("shows the cell %j as %s", async (cell, text) => {
  expect(await cellsOf([cell])).toEqual([text]);
});

test("a manual mark in percent is a share, and a broken formula stops the run", async () => {
  const manualWith = (mark) => ({
    manual: workbook({
      Marks: [
        ["id", "mark"],
        ["ana", mark],
      ],
    }),
    language: "fr",
  });
  const { students } = await planFor(["ana"], manualWith({ value: 0.625, style: styles.percent }));
  expect(students[0].manualInput.overall.mark).toBe(2.5);
  await expect(planFor(["ana"], manualWith({ value: "#DIV/0!", type: "e" }))).rejects.toThrow(/ligne 2.*#DIV/);
});

const parts = workbookParts({ List: [header, [1, "Ana"]] });
const entries = Object.entries(parts).map(([name, data]) => ({ name, data }));

test.each([
  ["a bomb", makeZip([...entries, { name: "xl/a.xml", data: "x", declaredSize: 2 ** 31 }]), /unpacks to far more/],
  [
    "a bomb that hides its size",
    makeZip([...entries, { name: "a.xml", data: " ".repeat(1e6), declaredSize: 9 }]),
    /damaged/,
  ],
  ["one far cell", workbook({ List: [header, [{ value: 1, at: "XFD1048576" }]] }), /limit of 100,000 rows/],
  ["half a workbook", makeZip(parts).subarray(0, 300), /damaged or incomplete/],
  ["an .ods file", makeZip({ mimetype: "x", "content.xml": "<x/>" }), /OpenDocument/],
  ["a download", makeZip({ "Ana/kmp.ts": "x" }), /zip archive with no \.xlsx/],
  ["an .xls file", Buffer.from("d0cf11e0a1b11ae1", "hex"), /Excel 97/],
  ["a PDF", "%PDF-1.7", /is a PDF/],
  ["a web page", "<html><table><tr><td>name", /web page/],
])("names the cause for %s", async (_, content, message) => {
  await expect(people(content)).rejects.toThrow(message);
});

test("any text comes back as it was, beside any number", async () => {
  const text = fc.string({ unit: fc.constantFrom(...`aé <>&"'%/c`), minLength: 1 });
  const property = fc.asyncProperty(text, fc.nat(1e6), async (words, cents) => {
    expect(await cellsOf([words, cents / 100, { value: cents / 100, style: styles.percent }])).toEqual([
      words,
      `${cents / 100}`,
      `${cents}%`,
    ]);
  });
  await fc.assert(property, { seed: 5, numRuns: 50 });
});
