import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { UsageError } from "../../grader/base/errors.ts";
import { readRoster } from "../../grader/marks/roster.ts";
import { sheetLimits } from "../../grader/marks/sheet-file/limits.ts";
import { extentOf } from "../../grader/marks/sheet-file/text-extent.ts";
import { rosterFormats } from "../../grader/platforms/index.ts";
import { fileWith, planFor } from "./support.ts";
import { workbook } from "./workbook-support.ts";

const read = (content, language = "en") => readRoster(fileWith(content), rosterFormats, undefined, language);
const cellAt = (at) => workbook({ List: [["id", "name"], [{ value: 1, at }]] });
const tooLong = `id,name\n${"1,Ana\n".repeat(sheetLimits.rows)}`;

test.each([
  ["100,000 rows", tooLong],
  ["2,000 columns", `id,name\n1,Ana${",".repeat(sheetLimits.columns)}x\n`],
  ["5,000,000 cells", `id,name${",x".repeat(999)}\n${"1,Ana\n".repeat(5000)}`],
  ["100,000 rows", cellAt("A100001")],
  ["2,000 columns", cellAt("XFD2")],
  ["5,000,000 cells", cellAt("ZZ9000")],
])("a sheet of more than %s is refused: %#", async (limit, content) => {
  const error = await read(content).catch((error) => error);
  expect([error instanceof UsageError, error.message]).toEqual([true, expect.stringContaining(`limit of ${limit}`)]);
});

test("the limit is named in French, and holds for manual marks", async () => {
  await expect(planFor(["Ana"], { manual: tooLong, language: "fr" })).rejects.toThrow(/lignes\s: 100\s000/);
});

test("empty rows at the end, and lines inside a cell, are no rows", async () => {
  const text = `id,name,essay\n1,Ana,"${"a,b\n".repeat(sheetLimits.rows)}"\n${",,\n".repeat(sheetLimits.rows)}`;
  expect((await read(text)).people.map(({ name }) => name)).toEqual(["Ana"]);
});

test("a table's extent is what the parser finds", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a,"\n ') });
  const table = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  const property = fc.property(table, (written) => {
    const text = stringify(written);
    const records = parse(text, { relax_column_count: true, record_delimiter: "\n" });
    const columns = Math.max(...records.map(({ length }) => length));
    expect(extentOf(text, ",")).toMatchObject({ rows: records.length, columns });
  });
  fc.assert(property, { seed: 1 });
});
