import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { occurrences } from "../../../grader/commands/race/disagreement.ts";
import { countWide, narrow } from "../../../grader/commands/race/narrow.ts";
import { readRaceText } from "../../../grader/commands/race/text.ts";
import { folderWith } from "../../support/files.ts";

const read = (content) => readRaceText(join(folderWith({ file: content }), "file"), "en");

test.each([
  ["CRLF and a BOM", "\ufeffcœur d’été\r\nfin"],
  ["UTF-16", Buffer.from("\ufeffcœur d’été\nfin", "utf16le")],
  ["Windows-1252", Buffer.from("c\x9cur d\x92\xe9t\xe9\nfin", "latin1")],
  ["decomposed accents", "cœur d’été\nfin".normalize("NFD")],
  ["gzip", gzipSync("cœur d’été\nfin")],
])("reads a book in %s", (_, content) => {
  expect(read(content)).toEqual({ text: "cœur d’été\nfin" });
});

test("reads FASTA however it is wrapped", () => {
  const sequences = fc.array(fc.stringMatching(/^[ACGTNacgtn]{1,30}$/), { minLength: 1, maxLength: 4 });
  const layout = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.constantFrom("\n", "\r\n", " \n\n"));
  const joined = fc.property(sequences, layout, (records, [width, end]) => {
    const lines = records.flatMap((each, index) => [
      `>r${index} about GATTACA`,
      ...each.match(new RegExp(`.{1,${width}}`, "g")),
    ]);
    const { text, records: found } = read(lines.join(end));
    expect(text).toBe(records.join("\n").toUpperCase());
    expect(found.map(({ name, start }) => [name, text.slice(start).split("\n")[0]])).toEqual(
      records.map((each, index) => [`r${index}`, each.toUpperCase()]),
    );
  });
  fc.assert(joined, { seed: 1, numRuns: 40 });
});

test("does not take a quotation for FASTA", () => {
  expect(read("> Dear all\nThank you\n").records).toBeUndefined();
});

test.each([
  ["", "is empty"],
  ["%PDF-1.7", "not plain text"],
  [gzipSync(Buffer.alloc(17 * 2 ** 20, "a")), "more than 16 MB"],
])("refuses what it cannot race on (%#)", (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

test("narrowing keeps every occurrence and makes none", () => {
  const word = (maxLength) =>
    fc.string({ unit: fc.constantFrom("a", "\0", "\x01", "œ", "’", "😀"), minLength: 1, maxLength });
  const same = fc.property(word(40), word(2), (text, pattern) => {
    const narrowed = narrow(text, pattern);
    expect(countWide(narrowed.text + narrowed.pattern)).toBe(0);
    expect(occurrences(narrowed.text, narrowed.pattern)).toEqual(occurrences(text, pattern));
  });
  fc.assert(same, { seed: 1, numRuns: 300 });
});
