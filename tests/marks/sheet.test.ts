import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRoster } from "../../grader/marks/roster.ts";
import { parseNumber } from "../../grader/marks/text.ts";
import { toCsv } from "../../grader/marks/write-csv.ts";
import { rosterFormats } from "../../grader/platforms/index.ts";
import { canvasExport, fileWith, frenchWorksheet } from "./support.ts";

const read = (content, column) => readRoster(fileWith(content), rosterFormats, column, "en");
const people = async (content) => (await read(content)).people.map(({ id, name }) => [id, name]);

const clean = 'id,Prénom,Nom\n0429,José,Cœur\n17,Jo,"Doe, Jr"\n';
const semicolons = "id;Prénom;Nom\n0429;José;Cœur\n17;Jo;Doe, Jr\n";

test.each([
  ["nothing unusual", clean],
  ["a byte-order mark and CRLF", `\ufeff${clean.replaceAll("\n", "\r\n")}`],
  ["CR alone", clean.replaceAll("\n", "\r")],
  ["Windows-1252 and semicolons", iconv.encode(semicolons, "win1252")],
  ["UTF-16 and tabs", iconv.encode(semicolons.replaceAll(";", "\t"), "utf16")],
  ["decomposed accents", clean.normalize("NFD")],
  ["a title and empty rows", `sep=;\nGroupe 2, nom, 2026;;\n;;\n${semicolons.replace("\n17", "\n;;\n\n17")};;\n`],
  ["a line that names the separator", `"sep=!"\r\n${semicolons.replaceAll(";", "!")}`],
  ["padding and empty columns", ', ID , PRÉNOM, NOM,,\n, 0429, José , Cœur,,\n, 17, Jo, "Doe, Jr",,'],
  ["a row of totals", `${clean}Total,2,\n`],
  ["a repeated header", clean.replace("\n17", "\nid,Prénom,Nom\n17")],
])("reads a roster with %s", async (_, content) => {
  expect(await people(content)).toEqual([
    ["0429", "José Cœur"],
    ["17", "Jo Doe, Jr"],
  ]);
});

test.each([
  ["a broken workbook", Buffer.from("504b0304", "hex"), /Save it as CSV/],
  ["no header", "Ana,1\nBo,2\n", /no header row/],
  ["no student", "id,name\n", /lists no student/],
  ["an unquoted comma", "id,name\n1,Doe, Jo\n", /row 2: more cells/],
  ["an unclosed quote", 'id,name\n1,"Jo\n2,Al\n', /Quote Not Closed/],
  ["an id given twice", "id,name\n1,Jo\n\n1,Al\n", /row 4: "1" is already in row 2/],
  ["a Moodle scale", frenchWorksheet.replace("Note maximale", "Barème"), /scale of labels/],
  ["a worksheet without its grade column", frenchWorksheet.replace(",Note,", ",Total,"), /lacks the column/],
  ["two maximum grades", frenchWorksheet.replace("20,00", "10,00"), /row 3: "20,00"/],
  ["moved Canvas columns", canvasExport.replace("Student,ID", "ID,Student"), /in Canvas's order/],
  ["several Canvas assignments", canvasExport, /--column. It has: Lab 1; Lab 2/],
])("names the cause for %s", async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("knows each kind of roster and its maximum", async () => {
  expect(await read(frenchWorksheet)).toMatchObject({ platform: "Moodle", outOf: 20 });
  const canvas = await read(canvasExport, "lab 2");
  expect(canvas).toMatchObject({ platform: "Canvas", outOf: 50 });
  expect(canvas.people.map(({ id }) => id)).toEqual(["1042", "1043", "1044"]);
});

test("reads numbers in either convention, and nothing else", () => {
  expect(["12.5", "12,5", "1 000,25", "1,000.25", ",5"].map(parseNumber)).toEqual([12.5, 12.5, 1000.25, 1000.25, 0.5]);
  expect(["", "abc", "-1", "1.2.3", "1e3", "12 5"].map(parseNumber)).toEqual(Array(6).fill(undefined));
});

test("any name that Motif writes comes back as it was", async () => {
  const name = fc.string({ unit: fc.constantFrom(...'aé=+-@,;"\\|'), minLength: 1 });
  const roundTrip = fc.asyncProperty(name, fc.constantFrom(",", ";"), async (text, separator) => {
    const written = toCsv(
      [
        ["id", "name"],
        ["1", text],
      ],
      separator,
    );
    expect(await people(written)).toEqual([["1", text]]);
  });
  await fc.assert(roundTrip, { seed: 5, numRuns: 150 });
});

test("knows the mark that a row already has", async () => {
  const { people } = await read("id,Lab\n1,12.5\n2,ABI\n3,-\n4,N/A\n5,\n6,0\n", "Lab");
  expect(people.map(({ mark }) => mark)).toEqual(["12.5", "ABI", undefined, undefined, undefined, "0"]);
});
