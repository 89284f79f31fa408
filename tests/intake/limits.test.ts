import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { packTar } from "modern-tar";
import { expect, onTestFinished, test } from "vitest";
import { findAnswers } from "../../grader/intake/answers.ts";
import { limits } from "../../grader/intake/limits.ts";
import { readStudent } from "../../grader/intake/read-student.ts";
import { folderWith } from "../support/files.ts";
import { makeZip } from "../support/zip.ts";
import { code, readClass, readSent, zipWith } from "./support.ts";

const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
const pathsOf = ({ files }) => files.map(({ path }) => path);
const said = ({ problems }) => problems.map(({ en }) => en).join("\n");
const padded = (text, size) => text.padEnd(size);

function lower(values) {
  const before = { ...limits };
  Object.assign(limits, values);
  onTestFinished(() => void Object.assign(limits, before));
}

async function tarOf(files) {
  const entry = ([name, body]) => ({ header: { name, size: Buffer.byteLength(body) }, body });
  return gzipSync(await packTar(Object.entries(files).map(entry)));
}

const course = { exercises: [{ id: "kmp", definition: () => ({ functions: { kmp: {} } }) }] };
const answersAmong = (files, otherFiles = []) =>
  findAnswers(
    { files: Object.entries(files).map(([path, text]) => ({ path, text })), problems: [], otherFiles },
    course,
  );

test.each([
  ["many small files", many(limits.sourceFiles + 1, (index) => [`a/${index}.js`, ""])],
  ["large files", many(40, (index) => [`a${index}.js`, padded("", limits.totalSourceBytes / 32)])],
  ["imports", many(300, (file) => [`a/${file}.js`, Object.keys(many(100, (at) => [`"./${at}"`])).join()])],
])("junk that is shallower and earlier than the answer leaves it room, and is named: %s", async (_, junk) => {
  const work = await readStudent([zipWith({ ...junk, "z/src/tp8.ts": code })]);
  expect(pathsOf(work)).toContain("z/src/tp8.ts");
  expect(work.files.length).toBeLessThanOrEqual(Object.keys(junk).length);
  expect(said(work)).toMatch(/^a.*\.js: not read: a submission may hold/);
});

test("among smaller junk in their own folder, an exercise's file and its helper are read first", async () => {
  const own = { "kmp.ts": `import "./utils.js";${code}`, "utils.ts": code };
  const zip = makeZip({ ...many(limits.sourceFiles, (index) => [`${index}.js`, ""]), ...own });
  const { students } = await readClass(folderWith({ "ana.zip": zip, "bob/kmp.ts": code }), [], { exercises: ["kmp"] });
  expect(students[0].paths).toEqual(expect.arrayContaining(Object.keys(own)));
});

test.each([folderWith, zipWith])("a crowded folder is refused alone: %#", async (save) => {
  lower({ entries: 40 });
  const work = await readStudent([save({ ...many(30, (index) => [`a/${index}.png`, ""]), "z/kmp.ts": code })]);
  expect([pathsOf(work), said(work)]).toEqual([["z/kmp.ts"], expect.stringMatching(/^a: not opened/)]);
});

test("many folders of junk do not use up the entries of a deeper answer", async () => {
  lower({ entries: 100 });
  const junk = many(200, (index) => [`a/${index % 40}/${index}.png`, ""]);
  const work = await readStudent([zipWith({ ...junk, "z/z/z/z/kmp.ts": code })]);
  expect([pathsOf(work), said(work)]).toEqual([["z/z/z/z/kmp.ts"], expect.stringContaining("not opened")]);
});

test("files are listed level by level, whichever was opened first, so that a saved copy keeps its digest", async () => {
  const names = ["top.png", "a/1.png", "a/2.png", "a/3.png", "b/1.png", "a/c/1.png", "b/c/1.png"];
  const { otherFiles } = await readStudent([folderWith(many(names.length, (at) => [names[at], ""]))]);
  expect(otherFiles).toEqual(names);
});

test.each([makeZip, tarOf])("an archive with too many entries keeps the first, and says so: %#", async (pack) => {
  lower({ archiveEntries: 10 });
  const modules = many(10, (index) => [`node_modules/${index}.js`, ""]);
  const { paths, problems } = await readSent({ "tp.zip": await pack({ "kmp.ts": code, ...modules, "lzw.ts": code }) });
  expect([paths, problems]).toEqual([["tp.zip/kmp.ts"], [expect.stringContaining("limit of 10 entries")]]);
});

test("a class is never cut short", async () => {
  lower({ unpackedBytes: 20_000 });
  const tar = await tarOf(many(3, (index) => [`s${index}/kmp.ts`, padded(code, 9000)]));
  await expect(readClass(join(folderWith({ "class.tgz": tar }), "class.tgz"))).rejects.toThrow("too large");
});

test("a tar archive holds only its code in memory", async () => {
  lower({ heldBytes: 50_000 });
  const big = padded("", 60_000);
  const tar = await tarOf({ "node_modules/a.js": big, "film.mp4": big, "bundle.js": big, "kmp.ts": code });
  const { paths, problems } = await readSent({ "tp.tgz": tar });
  expect([paths, problems]).toEqual([["tp.tgz/kmp.ts"], [expect.stringMatching(/bundle.js: too large/)]]);
});

test.each([
  ["its index", many(1000, (index) => [`node_modules/${index}.js`, ""])],
  ["the entries that it keeps", many(200, (index) => [`${index}.png`, ""])],
  ["its Deflate64 entries", Array.from({ length: 10 }, (_, at) => ({ name: `${at}.png`, data: "x", method: 9 }))],
  ["a zip inside it", [{ name: "in.zip", data: makeZip([{ name: "a.png", data: padded("", 60_000), method: 0 }]) }]],
])("a zip's memory counts %s", async (_, entries) => {
  lower({ heldBytes: 50_000 });
  const { paths, problems } = await readSent({ "junk.zip": makeZip(entries), "kmp.ts": code });
  expect([paths, problems]).toEqual([["kmp.ts"], [expect.stringMatching(/^junk.zip.*too large/)]]);
});

test("a student's own zip in a class zip may be larger than that", async () => {
  lower({ heldBytes: 200_000 });
  const ana = makeZip([
    { name: "film.mp4", data: padded("", 300_000), method: 0 },
    { name: "kmp.ts", data: code },
  ]);
  const { students } = await readClass(zipWith({ "ana.zip": ana, "bob/kmp.ts": code }));
  expect(students[0]).toMatchObject({ paths: ["kmp.ts"], problems: [] });
});

test.each([`${"a".repeat(limits.nameLength)}.ts`, `${"folder name/".repeat(50)}a.ts`])(
  "a long name or path is refused alone: %#",
  async (name) => {
    const work = await readStudent([zipWith({ [name]: code, "kmp.ts": code })]);
    expect([pathsOf(work), said(work)]).toEqual([["kmp.ts"], expect.stringContaining("a name may have")]);
  },
);

test("a frequent cause hides no other", async () => {
  const work = await readStudent([zipWith({ ...many(30, (at) => [`${at}.rar`, "Rar!\x1A"]), "z/kmp.ts": "%PDF-" })]);
  expect(said(work)).toMatch(/z\/kmp.ts: .*PDF.*could not be read: 11\.$/s);
});

test("an import of a named file that is too large is reported", async () => {
  const root = folderWith({ "kmp.ts": 'import "./table";', "table.ts": padded("", limits.sourceBytes + 1) });
  expect(said(await readStudent([join(root, "kmp.ts")]))).toMatch(/^table.ts: too large/);
});

test("a named file does not give way to the smaller ones that it imports", async () => {
  lower({ sourceFiles: 3 });
  const chain = many(5, (at) => [`h${at}.ts`, `import "./h${at + 1}";`]);
  const root = folderWith({ ...chain, "kmp.ts": `import "./h0";${code}` });
  const work = await readStudent([join(root, "kmp.ts")]);
  expect([pathsOf(work), said(work)]).toEqual([
    ["kmp.ts", "h0.ts", "h1.ts"],
    expect.stringMatching(/^h2.ts: not read/),
  ]);
});

test("online text is measured without its markup, and is reported when it is too large", async () => {
  const page = (html) => ({ "Ana_1_assignsubmission_onlinetext/onlinetext.html": `<pre>${code}${html}</pre>` });
  const read = async (html) => (await readClass(zipWith(page(html)))).students[0];
  expect(await read(`<img src="${"x".repeat(limits.sourceBytes)}">`)).toMatchObject({ files: [{ text: code }] });
  expect((await read("x".repeat(limits.sourceBytes))).problems).toEqual([expect.stringContaining("too large")]);
});

test("a text file that was not taken for code is reported only in place of an answer", async () => {
  const long = padded(code, limits.sourceBytes + 1);
  const submission = await readStudent([folderWith({ "kmp.txt": long, "book.txt": long, "utils.ts": "" })]);
  expect(said(findAnswers(submission, course))).toMatch(/^kmp.txt: named after an exercise[^\n]*$/);
});

test("the judge gets the likeliest candidates, with the exercise's own file among them, and the student is told", () => {
  const work = answersAmong({ ...many(50, (index) => [`v2/tp${index}.ts`, code]), "kmp.ts": code });
  const paths = work.candidates.get("kmp").map(({ file }) => file.path);
  expect([paths.length, paths[0], paths.at(-1)]).toEqual([limits.candidates, "v2/tp49.ts", "kmp.ts"]);
  expect(work.problems).toEqual([{ en: expect.stringContaining("answer kmp"), fr: expect.stringContaining("à kmp") }]);
  expect(answersAmong(many(limits.candidates, (index) => [`tp${index}.ts`, code])).problems).toEqual([]);
});

test("a file's text is searched as often in a long chain of answers as in a short one", () => {
  const readsOfLast = (count) => {
    let reads = 0;
    const files = Array.from({ length: count }, (_, at) => ({
      path: `h${at}.ts`,
      get text() {
        if (at === 0) reads++;
        return `${code}import "./h${at - 1}";`;
      },
    }));
    findAnswers({ files, problems: [] }, course);
    return reads;
  };
  expect(readsOfLast(15)).toBe(readsOfLast(2));
});
