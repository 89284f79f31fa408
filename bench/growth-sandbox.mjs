// What one student may send to the compiler and the engine. Each shape is graded whole, with the flags of an exported
// autograder, and the figures are those of all its processes together. They come from Linux's /proc.
import assert from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { times, writeFiles } from "./growth-files.mjs";

const root = join(import.meta.dirname, "..");
const read = (path) => readFileSync(join(root, path), "utf8");
const flags = read("templates/gradescope/run_autograder").match(/--max-[\w-]+=\d+/g);
const kmp = read("reference/kmp/solution.ts");
/** It is graded after the shape, and must keep its mark. */
const bystander = ["lzw.ts", read("reference/lzw/solution.ts")];

function treeMegabytes(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + treeMegabytes(child), own);
  } catch {
    return 0;
  }
}

function secondsOfChildren() {
  const [user, system] = readFileSync("/proc/self/stat", "utf8").split(" ").slice(15, 17);
  return (Number(user) + Number(system)) / 100;
}

function graded(name, usual, limit, filesOf) {
  return {
    name: `graded: ${name}`,
    usual,
    limit,
    write: (folder, size) => writeFiles(folder, [...filesOf(size), bystander]),
    async run({ folder }) {
      const before = secondsOfChildren();
      const args = [...flags, join(root, "dist/motif.js"), "check", folder, "--json"];
      const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
      let [output, megabytes] = ["", 0];
      child.stdout.on("data", (chunk) => (output += chunk));
      const sampling = setInterval(() => (megabytes = Math.max(megabytes, treeMegabytes(child.pid))), 20);
      await once(child, "close");
      clearInterval(sampling);
      const [shaped, last] = JSON.parse(output).students[0].exercises;
      assert.equal(last.status, "passed");
      const note = `${shaped.status}${shaped.needsReview ? ", with a review" : ""}${shaped.notes ? ", with a note" : ""}`;
      return { seconds: secondsOfChildren() - before, megabytes, note };
    },
  };
}

/** The answer, and this many kilobytes of lines in the files that it imports. */
const imported = (line) => (kilobytes) => {
  const helpers = times(Math.ceil(kilobytes / 250), (at) => {
    const count = Math.ceil((Math.min(kilobytes, 250) * 1000) / line(1000).length);
    return [`h${at}.ts`, `export const a = 1;\n${times(count, line).join("")}`];
  });
  return [["kmp.ts", helpers.map(([path]) => `import "./${path}";\n`).join("") + kmp], ...helpers];
};

const ordinary = (at) =>
  kmp
    .replace(/export /g, "")
    .replace(/^/, `namespace copy${at} {\n`)
    .concat("}\n");
const returning = (value) => (size) => [["kmp.ts", `export const kmp = () => ${value(size)};`]];
const digits = "type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;";
// biome-ignore lint/suspicious/noTemplateCurlyInString: it is the student's type.
const union = "${D}${D}${D}${D}${0 | 1 | 2 | 3 | 4 | 5}";

export const sandboxShapes = [
  graded("KB of ordinary code", 25, 2000, imported(ordinary)),
  graded(
    "KB of the densest code",
    25,
    2000,
    imported(() => "()=>a[a]=a[a]-a;"),
  ),
  graded(
    "KB of sums 990 terms long",
    25,
    2000,
    imported(() => `${"a+".repeat(990)}a;\n`),
  ),
  graded("KB of one sum", 4, 250, (size) => [["kmp.ts", `${kmp}const a = 1;\n${"a+".repeat(size * 500)}a;`]]),
  graded("files in a chain of imports", 150, 1990, (count) => [
    ["kmp.ts", `${kmp}import "./h0";`],
    ...times(count, (at) => [`h${at}.ts`, at + 1 < count ? `import "./h${at + 1}";` : ""]),
  ]),
  graded("brackets on which the parser backtracks", 2, 300, (count) => [
    ["kmp.ts", `${kmp}${"(a = ".repeat(count)}1${")".repeat(count)}; ${"async (a = ".repeat(count)}`],
  ]),
  graded("types of 60,000 members", 1, 3000, (count) => [
    ["kmp.ts", kmp + digits + times(count, (at) => `let v${at}: \`${at}-${union}\` = "";\n`).join("")],
  ]),
  graded(
    "MB allocated",
    10,
    1000,
    returning((size) => `Array.from({ length: ${size} }, () => new ArrayBuffer(1e6)).length`),
  ),
  graded(
    "thousands of empty lists returned",
    1,
    190,
    returning((size) => `(globalThis.v ??= Array.from({ length: ${size}e3 }, () => []))`),
  ),
  graded(
    "thousands of holes returned",
    10,
    5000,
    returning((size) => `Array(${size}e3)`),
  ),
  graded("units of uncounted work in each call", 1, 600, (size) => [
    [
      "kmp.ts",
      `const x = 7n ** 100000n, y = x >> BigInt(280000 - Math.min(280000, ${size} * 3500));\n${kmp.replace("{\n", `{\nfor (let i = 0; i < ${size} / 80; i++) x * y;`)}`,
    ],
  ]),
];
