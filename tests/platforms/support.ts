import { openClass } from "../../grader/intake/open-class.ts";
import { enrol } from "../../grader/marks/enrol.ts";
import { readRoster } from "../../grader/marks/roster.ts";
import { downloadFormats, platforms, rosterFormats } from "../../grader/platforms/index.ts";
import { zipWith } from "../intake/support.ts";
import { fileWith, markedStudent } from "../marks/support.ts";

export const earlierCode = "export function kmp() {\n  return 'earlier';\n}\n";

export const rosterOf = (content, column?) => readRoster(fileWith(content), rosterFormats, column, "en");

/** The file to upload, with these marks out of 20 for the first rows. */
export async function uploadFor(content, marks, column?) {
  const roster = await rosterOf(content, column);
  const results = new Map(marks.map((mark, at) => [roster.people[at], markedStudent(mark)]));
  const { fill } = platforms.find(({ name }) => name === roster.platform).roster.upload;
  return fill(roster, results, "en").replace("\ufeff", "").split("\r\n").slice(0, -1);
}

/** The ids of the rows that each submission of a download takes, and the notices. */
export async function enrolDownload(files, content?, column?) {
  const intake = await openClass(zipWith(files), downloadFormats);
  await intake.close();
  const { students, notices } = enrol(intake, content && (await rosterOf(content, column)), "en");
  const sent = students.filter(({ entry }) => entry);
  return { rows: Object.fromEntries(sent.map(({ id, people }) => [id, people.map((row) => row.id)])), notices };
}

/** Items as a format is handed them, for the names alone. */
export const filesNamed = (names) =>
  names.map((name) => ({ kind: "file", name, size: () => 0, bytes: async () => new Uint8Array() }));
