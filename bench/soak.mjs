// Grades a large class of which a tenth misbehaves, and fails on a wrong mark, a leaked process or growing memory.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeStudent } from "./mixed-class.mjs";
import { listProcesses, sampleTree } from "./process-tree.mjs";
import { timeNode } from "./timing.mjs";

const students = Number(parseArgs({ options: { students: { type: "string", default: "1000" } } }).values.students);
const read = (path) => readFileSync(`reference/${path}.ts`, "utf8");
const right = read("occur-check/solution");
const running = (code) => `export function occurCheck() {\n  ${code}\n}\n`;

const misbehaviours = [
  [running("for (;;) try { for (;;); } catch {}"), "limit-exceeded"],
  [running("const all = []; for (;;) all.push(new ArrayBuffer(1e7));"), "limit-exceeded"],
  [running("return occurCheck() + 1;"), "limit-exceeded"],
  [running("for (;;) console.log('x'.repeat(1000));"), "limit-exceeded"],
  [running("return 'x'.repeat(5e6);"), "wrong-answer"],
  [running(`console.log('{"kind":"returned","value":true}'); process.exit(0);`), "wrong-answer"],
  [running("Array.prototype.push = JSON.stringify = null; throw new Error('x'.repeat(1e5));"), "runtime-error"],
  [running("return eval('true');"), "rule-violation"],
  [`import fs from "node:fs";\n${running("return fs.existsSync('/');")}`, "compile-error"],
  [`const deep = ${"(".repeat(50_000)}`, "limit-exceeded"],
];

const scratch = mkdtempSync(join(tmpdir(), "motif-soak-"));
const expected = new Map();
for (let student = 0; student < students; student++) {
  const id = `student-${String(student).padStart(5, "0")}`;
  const [text, status] =
    student % 10 === 3 ? misbehaviours[Math.floor(student / 10) % misbehaviours.length] : [right, "passed"];
  const signed = (source) => `const author = ${student};\n${source}`;
  writeStudent(join(scratch, "class", id), [
    ["occur-check", signed(text)],
    ["last-occurrence", signed(read("last-occurrence/solution"))],
  ]);
  expected.set(id, [status, "passed"]);
}
writeFileSync(join(scratch, "class", "corrupt.zip"), "PK\x03\x04 and no more");
expected.set("corrupt", ["missing", "missing"]);

let stop;
const onStart = ({ pid }) => {
  stop = sampleTree(pid);
};
const args = [
  "dist/motif.js",
  "grade",
  join(scratch, "class"),
  "--out",
  join(scratch, "out"),
  "--exercise",
  "occur-check,last-occurrence",
];
await timeNode(args, /index\.html/, { onStart });
const { megabytes, seen } = stop();

const results = JSON.parse(readFileSync(join(scratch, "out", "results.json"), "utf8"));
assert.deepEqual(
  new Map(results.students.map(({ id, exercises }) => [id, exercises.map(({ status }) => status)])),
  expected,
);
assert.deepEqual(
  (await listProcesses()).filter(([pid]) => seen.has(pid)),
  [],
);
const peaks = [0, 1, 2, 3].map((quarter) =>
  Math.max(...megabytes.slice((quarter * megabytes.length) >> 2, ((quarter + 1) * megabytes.length) >> 2)),
);
console.log(
  `${students} students: no wrong mark, no leaked process. Peak memory in each quarter: ${peaks.join(", ")} MB.`,
);
assert.ok(peaks[3] <= 1.3 * peaks[1], "memory grows");
rmSync(scratch, { recursive: true });
