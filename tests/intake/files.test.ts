import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { packTar } from "modern-tar";
import { expect, test } from "vitest";
import { limits } from "../../grader/intake/limits.ts";
import { folderWith } from "../support/files.ts";
import { makeZip } from "../support/zip.ts";
import { code, readClass, readSent, zipWith } from "./support.ts";

const saying = (...causes) => causes.map((cause) => expect.stringMatching(cause));
const many = (count, name) => Array.from({ length: count }, (_, index) => ({ name: name(index) }));
const real = { name: "kmp.ts", data: code };

const encodings = ["utf8", "utf16le", "utf16be"].flatMap((encoding) =>
  [false, true].map((addBOM) => ({ encoding, addBOM })),
);
test.each([...encodings, { encoding: "win1252", addBOM: false }])(
  "$encoding, BOM $addBOM, with any line end",
  async ({ encoding, addBOM }) => {
    const text = `${code}const nul = "\0";\n`;
    for (const end of ["\n", "\r\n", "\r"]) {
      const { files } = await readSent({ "kmp.ts": iconv.encode(text.replaceAll("\n", end), encoding, { addBOM }) });
      expect(files).toEqual([{ path: "kmp.ts", text }]);
    }
  },
);

test("a stray Windows-1252 byte in UTF-8 garbles nothing", async () => {
  const { files } = await readSent({ "kmp.ts": Buffer.concat([Buffer.from(code), iconv.encode("// à €", "win1252")]) });
  expect(files[0].text).toBe(`${code}// à €`);
});

test("the real file is found among everything that a project holds", async () => {
  const clutter = ["__MACOSX/._kmp.ts", "._kmp.ts", "node_modules/x/kmp.ts", ".git/kmp.ts", ".motif/kmp.ts"];
  const notAnswers = ["kmp.d.ts", "kmp.test.ts", "kmp-1.spec.js", "vitest.config.ts", "kmp.js.map"];
  const project = Object.fromEntries([...clutter, ...notAnswers, "hw/hw/kmp.ts"].map((name) => [name, code]));
  expect(await readSent(project)).toMatchObject({ paths: ["hw/hw/kmp.ts"], problems: [] });
  const nested = { "a.zip": makeZip({ "b.zip": makeZip(project), "src\\lzw.ts": code }) };
  expect(await readSent(nested)).toMatchObject({
    paths: ["a.zip/b.zip/hw/hw/kmp.ts", "a.zip/src/lzw.ts"],
    problems: [],
  });
});

test("a text file is kept when it reads as code", async () => {
  const { paths } = await readSent({ "kmp.txt": code, "notes.txt": "The function kmp (see page 2) works." });
  expect(paths).toEqual(["kmp.txt"]);
});

test("tar archives are read, without their links", async () => {
  const name = `${"long name ".repeat(12)}/kmp.ts`;
  const tar = await packTar([
    { header: { name: `./${name}`, size: Buffer.byteLength(code) }, body: code },
    { header: { name: "lzw.ts", size: 0, type: "symlink", linkname: name } },
  ]);
  for (const [archive, data] of Object.entries({ "tp.tar": tar, "tp.tar.gz": gzipSync(tar) })) {
    const { files, problems } = await readSent({ [archive]: data });
    expect([files, problems]).toEqual([[{ path: `${archive}/${name}`, text: code }], saying("lzw.ts: this is a link")]);
  }
});

test("names are read as each system writes them in a zip", async () => {
  const names = [
    Buffer.from("Jose\u0301/kmp.ts"),
    iconv.encode("Ève Ôté\\kmp.ts", "cp850"),
    "Jose/kmp.ts",
    "Doe, Jo/kmp.ts",
    "0429/kmp.ts",
  ];
  const { ids } = await readClass(zipWith(names.map((name) => ({ name, data: code }))));
  expect(ids).toEqual(["0429", "Doe, Jo", "Ève Ôté", "Jose", "José"]);
});

test("a folder such as `My Course [2026]` is found", async () => {
  const root = folderWith({ "My Course [2026]/{a,b}/kmp.ts": code, "My Course [2026]/=1+1/kmp.ts": code });
  expect((await readClass(join(root, "My Course [2026]"))).ids).toEqual(["=1+1", "{a,b}"]);
});

test.runIf(process.platform === "linux")("names on disk that differ only in their bytes stay apart", async () => {
  const root = folderWith({ "José/kmp.ts": code, "Jose\u0301/kmp.ts": code });
  writeFileSync(Buffer.concat([Buffer.from(`${root}/`), Buffer.from("José.zip", "latin1")]), makeZip([real]));
  const { students, ids } = await readClass(root);
  expect(new Set(ids).size).toBe(3);
  expect(students.map(({ paths }) => paths)).toEqual([["kmp.ts"], ["kmp.ts"], ["kmp.ts"]]);
});

test.skipIf(process.platform === "win32")("links on disk are named, and not followed", async () => {
  const root = folderWith({ "ana/lzw.ts": code, "bob/kmp.ts": code });
  symlinkSync(join(root, "bob/kmp.ts"), join(root, "ana/kmp.ts"));
  symlinkSync(join(root, "bob"), join(root, "cam"));
  expect((await readClass(root)).students).toMatchObject([
    { paths: ["lzw.ts"], problems: saying("^kmp.ts: this is a link") },
    { paths: ["kmp.ts"], problems: [] },
    { paths: [], problems: saying("^cam: this is a link") },
  ]);
});

test("a path that climbs in a class zip reaches no other student", async () => {
  const { students, unplaced } = await readClass(
    zipWith({ "ana/../bob/kmp.ts": "forged", "bob/kmp.ts": code, "../x.ts": "", "C:\\y\\z.ts": "" }),
  );
  expect(students).toMatchObject([{ problems: saying("leads outside") }, { files: [{ text: code }], problems: [] }]);
  expect(unplaced).toEqual(saying("^../x.ts", "^C:/y/z.ts"));
});

const huge = Buffer.alloc(limits.sourceBytes + 1, " ");
const nest = (depth) => (depth === 0 ? makeZip([real]) : makeZip({ "in.zip": nest(depth - 1) }));

test.each([
  ["leads outside", { name: "..\\lzw.ts" }],
  ["leads outside", { name: "/lzw.ts" }],
  ["is a link", { name: "lzw.ts", data: "kmp.ts", link: true }],
  ["limit for a source file", { name: "lzw.ts", data: huge }],
  ["corrupt", { name: "lzw.ts", data: huge, declaredSize: 10 }],
  ["corrupt", { name: "lzw.ts", data: huge, declaredSize: 200_000 }],
  ["corrupt", { name: "lzw.ts", data: code, crc: 1 }],
  ["password", { name: "lzw.ts", data: code, encrypted: true }],
  ["method 14", { name: "lzw.ts", data: code, method: 14 }],
  ["PDF format", { name: "lzw.ts", data: "%PDF-1.7" }],
  ["RTF format", { name: "lzw.ts", data: "{\\rtf1 code}" }],
  ["unpacked", { name: "bomb.zip", data: "x", declaredSize: 4_000_000_000 }],
  ["archives are nested", { name: "in.zip", data: nest(limits.archiveDepth) }],
  ["folders are nested", { name: `${"a/".repeat(20_000)}lzw.ts` }],
  ["two different files", { name: "kmp.ts", data: "older" }],
])("one entry is refused and the rest is read: %s", async (cause, entry) => {
  const { files, problems } = await readSent({ "tp.zip": makeZip([entry, real]) });
  expect([files, problems]).toEqual([[{ path: "tp.zip/kmp.ts", text: code }], saying(cause)]);
});

test.each([
  ["tp.zip", makeZip([real]).subarray(0, 60), "corrupt"],
  ["tp.zip", "", "empty"],
  ["tp.zip", "Rar!\x1A\x07", "RAR"],
  ["tp.rar", "Rar!\x1A\x07", "RAR"],
  ["tp.tgz", gzipSync(code.repeat(20)), "corrupt"],
  ["kmp.pdf", "%PDF-1.7", "No TypeScript or JavaScript .* kmp.pdf"],
])("%s flags its student alone: %#", async (name, data, cause) => {
  expect(await readSent({ [name]: data })).toMatchObject({ paths: [], problems: saying(cause) });
});

test("large and Deflate64 entries are read", async () => {
  const data = code + " ".repeat(200_000);
  const { files } = await readSent({
    "tp.zip": makeZip([
      { name: "a.ts", data },
      { ...real, method: 9 },
    ]),
  });
  expect(files.map(({ text }) => text.length)).toEqual([data.length, code.length]);
});

test("a zipped node_modules is ordinary", async () => {
  const zip = makeZip([...many(8000, (index) => `node_modules/p${index}/index.js`), real]);
  expect(await readSent({ "tp.zip": zip })).toMatchObject({ paths: ["tp.zip/kmp.ts"], problems: [] });
});

test.each([
  ["source files", many(limits.sourceFiles + 2, (index) => `deep/${index}.js`)],
  ["Other files", many(limits.problems + 5, (index) => `deep/${index}.rar`)],
  ["archives", many(limits.archives, (index) => `deep/${index}.zip`).map((entry) => ({ ...entry, data: makeZip([]) }))],
])("past a limit on numbers, the shallow files are kept: %s", async (cause, entries) => {
  const { paths, problems } = await readSent({ "tp.zip": makeZip([...entries, real]) });
  expect(paths).toContain("tp.zip/kmp.ts");
  expect(problems.at(-1)).toContain(cause);
});
