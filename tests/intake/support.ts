import { join } from "node:path";
import { openClass } from "../../grader/intake/open-class.ts";
import { downloadFormats } from "../../grader/platforms/index.ts";
import { folderWith } from "../support/files.ts";
import { makeZip } from "../support/zip.ts";

export const code = "export function kmp(text, pattern) {\n  return []; // déjà vu, 5 € — “œ”\n}\n";

export const course = [
  { id: "kmp", functions: ["kmp"] },
  { id: "kmp-strong", functions: ["kmpStrong"] },
  { id: "occur-check", functions: ["occurCheck"] },
  { id: "border-chain", functions: ["borders"] },
  { id: "lzw", functions: ["lzwEncode", "lzwDecode"] },
  { id: "part-1", functions: ["first"] },
  { id: "part", functions: ["whole"] },
];

export function zipWith(files, name = "download.zip") {
  return join(folderWith({ [name]: makeZip(files) }), name);
}

/** A class with every student read: `paths` are those of their files, `problems` are in English. */
export async function readClass(path, ignore?, known?) {
  const intake = await openClass(path, downloadFormats, ignore, known);
  const students = [];
  for (const { read, ...facts } of intake.students) {
    const { files, problems } = await read();
    students.push({ ...facts, files, paths: files.map(({ path }) => path), problems: problems.map(({ en }) => en) });
  }
  await intake.close();
  const unplaced = intake.unplaced.map(({ path, reason }) => `${path}: ${reason.en}`);
  return { layout: intake.layout.id, students, ids: students.map(({ id }) => id), unplaced };
}

/** What becomes of one student's files, in a class where another student must come to no harm. */
export async function readSent(files) {
  const own = Object.entries(files).map(([name, data]) => [`ana/${name}`, data]);
  const { students } = await readClass(folderWith({ ...Object.fromEntries(own), "bob/kmp.ts": code }));
  const [ana, bob] = students;
  if (students.length !== 2 || bob.files[0]?.text !== code || bob.problems.length > 0)
    throw new Error("Bob was harmed");
  return ana;
}

const wrapped = (files) => Object.fromEntries(Object.entries(files).map(([name, data]) => [`TP 8/${name}`, data]));

/** Each gives the path of a class that holds these files. */
export const waysToSave = [
  ["a zip", zipWith],
  ["a folder", folderWith],
  ["a zip with a wrapping folder", (files) => zipWith({ ...wrapped(files), "__MACOSX/TP 8/._x": "" })],
];
