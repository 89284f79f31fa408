import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import iconv from "iconv-lite";
import { packTar } from "modern-tar";
import { expect, test } from "vitest";
import { decodeText } from "../../grader/base/decode.ts";
import { UsageError } from "../../grader/base/errors.ts";
import { matchFiles } from "../../grader/intake/match.ts";
import { importResolver } from "../../grader/sandbox/runtimes/javascript/files/imports.ts";
import { folderWith } from "../support/files.ts";
import { makeZip } from "../support/zip.ts";
import { code, course, readClass } from "./support.ts";

const options = { seed: 2026, numRuns: Number(process.env.MOTIF_FUZZ_RUNS ?? 150) };

const piece = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.constantFrom(
      "/",
      "/",
      "/",
      "\\",
      "..",
      ".",
      "kmp",
      "KMP",
      ".ts",
      ".ts",
      ".js",
      ".txt",
      ".zip",
      "-1",
      " (2)",
    ),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom("src", "C:", "node_modules", "__proto__", "e\u0301", "é", "\0", "\n", "index"),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      "A_1_assignsubmission_file_",
      "_assignsubmission_onlinetext",
      "a_123_4_",
      "submission_1",
      "submission_metadata.yml",
    ),
  },
  { weight: 1, arbitrary: fc.string({ unit: "grapheme", maxLength: 3 }) },
);
const path = fc.array(piece, { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join(""));
const entry = fc.record({
  name: fc.oneof({ weight: 9, arbitrary: path }, { weight: 1, arbitrary: fc.uint8Array() }),
  data: fc.oneof(fc.constant(code), fc.uint8Array(), fc.constant(makeZip({ "kmp.ts": code }))),
  link: fc.nat(9).map((roll) => roll === 0),
});

function expectCleanPaths(paths) {
  expect(new Set(paths).size).toBe(paths.length);
  for (const path of paths) {
    expect(path).toBe(path.normalize("NFC"));
    expect(path).not.toMatch(/(?:^|\/)\.{0,2}(?:\/|$)|\\/);
  }
}

test("any line of code survives every encoding", () => {
  const encoding = fc.constantFrom("utf8", "utf16le", "utf16be");
  const property = fc.property(fc.string({ unit: "binary" }), encoding, fc.boolean(), (middle, encoding, addBOM) => {
    const text = `${code}// ${middle}\n`;
    expect(decodeText(iconv.encode(text, encoding, { addBOM }))).toBe(text);
  });
  fc.assert(property, options);
});

test("a class zip with any names gives unique ids and clean paths, or a usage error", async () => {
  const file = join(folderWith({}), "class.zip");
  const property = fc.asyncProperty(fc.array(entry, { maxLength: 8 }), async (entries) => {
    writeFileSync(file, makeZip(entries));
    const read = await readClass(file).catch((error) => error);
    if (read instanceof UsageError) return;
    if (read instanceof Error) throw read;
    expect(new Set(read.ids).size).toBe(read.ids.length);
    for (const { id, paths, problems } of read.students) {
      expectCleanPaths(paths);
      expect(id).not.toBe("");
      expect(paths.length + problems.length).toBeGreaterThan(0);
    }
  });
  await fc.assert(property, options);
});

test("a damaged archive gives the true text or a cause, and harms nobody else", async () => {
  const root = folderWith({ "bob/kmp.ts": code });
  const tar = await packTar([{ header: { name: "kmp.ts", size: Buffer.byteLength(code) }, body: code }]);
  const archive = fc.constantFrom(
    makeZip({ "kmp.ts": code }),
    makeZip([{ name: "kmp.ts", data: code, method: 9 }]),
    makeZip([{ name: "in.zip", data: makeZip([{ name: "kmp.ts", data: code, method: 0 }]), method: 0 }]),
    gzipSync(tar),
  );
  const edits = fc.array(fc.tuple(fc.nat(500), fc.nat(255)), { maxLength: 4 });
  const property = fc.asyncProperty(
    archive,
    edits,
    fc.option(fc.nat(300), { freq: 2 }),
    async (original, edits, end) => {
      const bytes = Buffer.from(original);
      for (const [place, value] of edits) bytes[place % bytes.length] = value;
      writeFileSync(join(root, "ana.zip"), bytes.subarray(0, end ?? bytes.length));
      const [ana, bob] = (await readClass(root)).students;
      expect(ana.files.map(({ text }) => text)).toEqual(ana.problems.length > 0 ? [] : [code]);
      expect(bob).toMatchObject({ files: [{ text: code }], problems: [] });
    },
  );
  await fc.assert(property, options);
});

test("an import resolves to one of the student's files, or to nothing", () => {
  const property = fc.property(fc.array(path, { minLength: 1 }), path, (paths, specifier) => {
    expect([...paths, undefined]).toContain(importResolver(paths)(paths[0], `./${specifier}`));
    expect(importResolver(paths)("kmp.ts", `../${specifier}`)).toBeUndefined();
  });
  fc.assert(property, options);
});

test("matching does not depend on the order of the files", () => {
  const property = fc.property(fc.uniqueArray(path), (paths) => {
    const files = paths.map((path) => ({ path, text: code }));
    expect(matchFiles(files.toReversed(), course)).toEqual(matchFiles(files, course));
  });
  fc.assert(property, options);
});
