// What a teacher sends: classes, rosters and marks. Then what the similarity report makes of one file.
import assert from "node:assert";
import { join } from "node:path";
import { times, workbookOf, writeFiles } from "./growth-files.mjs";

const answer = "export function kmp(text, pattern) {\n  return [];\n}\n";
/** Letters, since matching sets numbers aside. */
const word = (number) => `N${String(number).replace(/\d/g, (digit) => "bcdfghjklm"[digit])}`;
const person = (at) => ({ id: String(100_000 + at), first: word(at % 997), last: `${word(at)}a` });
const csv = (rows) => rows.map((cells) => cells.join(",")).join("\n");

function listRows(count) {
  const row = ({ id, first, last }) => [id, first, last, `${last}@example.org`, "Section A"];
  return [["id", "first name", "last name", "email", "group"], ...times(count - 1, (at) => row(person(at)))];
}

function classOf(name, usual, limit, filesOf, studentsIn) {
  return {
    name,
    usual,
    limit,
    write: (folder, size) => writeFiles(folder, filesOf(size)),
    async run({ motif, course, folder, size }) {
      const { students } = await motif.openClass(folder, motif.downloadFormats);
      assert.equal(students.length, studentsIn(size));
      assert(motif.findAnswers(await students[0].read(), course).files.length > 0);
    },
  };
}

/** Half of the rows sent work, in a folder that only the loosest rule matches. */
async function markRoster({ motif, folder, size }, manual) {
  const roster = await motif.readRoster(join(folder, "roster"), motif.rosterFormats, undefined, "en");
  motif.knownNamesIn(roster);
  const names = times(size / 2, person).map(({ first, last }) => `TP8 ${first} ${last}`);
  const intake = { students: names.map((name) => ({ id: name, name })) };
  const toMark = { intake, roster, points: new Map([["kmp", 2]]), graded: ["kmp"] };
  const { students } = await motif.planMarking(toMark, { manual }, "en");
  assert.equal(students.length, size - 1);
  motif.fillList(roster, new Map());
}

function rosterOf(name, contentOf, run = markRoster) {
  const write = async (folder, size) => writeFiles(folder, [["roster", await contentOf(size)]]);
  return { name, usual: 1000, limit: 100_000, write, run };
}

async function readAlone({ motif, folder, size }) {
  const { people } = await motif.readRoster(join(folder, "roster"), motif.rosterFormats, undefined, "en");
  assert.equal(people.length, size - 1);
}

const moodleHeader = "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (grade)";

function moodleRow({ id, first, last }) {
  return [`Participant ${id}`, `${first} ${last}`, `${last}@example.org`, "No submission", "", "20.00", "-"];
}

function termOf({ motif, size }) {
  const student = ({ id, first, last }) => {
    const name = `${first} ${last}`;
    return { id, name, score: 1, maxScore: 2, report: "page", people: [{ name, identifiers: [id] }] };
  };
  // Half of the students leave after the first assignment.
  const assignments = [size, size / 2, size / 2].map((count, at) => ({
    title: `lab${at}`,
    weight: 1,
    results: { students: times(count, person).map(student) },
  }));
  assert.equal(motif.termSheet(assignments, { absent: "zero", language: "en" }).rows.length, size);
}

async function compare({ motif, course }, text) {
  const exercises = course.exercises.filter(({ id }) => id === "kmp");
  const verdicts = [{ id: "kmp", title: "kmp", status: "passed", functions: [{ name: "kmp" }] }];
  const students = times(3, (at) => ({
    submission: {
      id: `s${at}`,
      name: `s${at}`,
      files: [{ path: "kmp.ts", text: answer + (at ? "" : text) }],
      problems: [],
    },
    result: { id: `s${at}`, name: `s${at}`, exercises: verdicts },
  }));
  await motif.similarityReport(students, { course, exercises, language: "en" });
}

function compared(name, usual, limit, textOf) {
  const prepare = (context) => compare(context, "");
  return {
    name: `similarity: ${name}`,
    usual,
    limit,
    prepare,
    run: (context) => compare(context, textOf(context.size)),
  };
}

const nestedCalls = `${"f(a,".repeat(250)}a${")".repeat(250)};\n`;

export const classShapes = [
  classOf(
    "students who each have two folders",
    200,
    10_000,
    (count) => times(count, (at) => ["one", "two"].map((part) => [`s${at}/${part}/kmp.ts`, answer])).flat(),
    (count) => count,
  ),
  classOf(
    "folders in one student's folder",
    200,
    10_000,
    (count) => [["ana/kmp.ts", answer], ["bob/kmp.ts", answer], ...times(count, (at) => [`bob/${word(at)}/x.js`, ""])],
    () => 2,
  ),
  classOf(
    "KB of online text",
    100,
    4000,
    (size) => [["Ana_1_assignsubmission_onlinetext/a.html", `<pre>${answer}${`<b ${" ".repeat(996)}>`.repeat(size)}`]],
    () => 1,
  ),
  rosterOf("rows of a CSV roster, matched and filled", (size) => csv(listRows(size))),
  rosterOf("rows of an .xlsx roster, matched and filled", (size) => workbookOf(listRows(size))),
  rosterOf(
    "rows of a Moodle worksheet",
    (size) => csv([[moodleHeader], ...times(size - 1, person).map(moodleRow)]),
    readAlone,
  ),
  rosterOf("rows that all have one name", (size) => `name\n${"Jo Doe\n".repeat(size - 1)}`, readAlone),
  rosterOf(
    "rows of 50 cells",
    (size) => csv(listRows(size).map((row) => [...row, ...times(45, () => "12.5")])),
    readAlone,
  ),
  {
    name: "rows of manual marks, with their roster",
    usual: 1000,
    limit: 100_000,
    write: (folder, size) =>
      writeFiles(folder, [
        ["roster", csv(listRows(size))],
        ["manual", csv([["id", "exercise", "mark"], ...times(size - 1, (at) => [person(at).id, "kmp", 1])])],
      ]),
    run: (context) => markRoster(context, join(context.folder, "manual")),
  },
  { name: "students in a term of three assignments", usual: 1000, limit: 100_000, run: termOf },
  compared("KB of a+a+…", 4, 250, (size) => `${"a+".repeat(size * 500)}a;`),
  compared("KB of a==a==…", 0.4, 49, (size) => `${"a==".repeat(size * 333)}a;`),
  compared("KB of calls nested 250 deep", 4, 48, (size) => nestedCalls.repeat(size * 0.8)),
  compared(
    "brackets on which the parser backtracks",
    4,
    1000,
    (size) => `${"a < (b = ".repeat(size)}1${")".repeat(size)};`,
  ),
];
