// Measures Motif beside Vitest in one run. docs/performance.md gives the method.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { writeMixedClass, writeStudent } from "./mixed-class.mjs";
import { sampleTree } from "./process-tree.mjs";
import { median, timeInParallel, timeNode } from "./timing.mjs";
import { addSuite, testFiles } from "./vitest-suite.mjs";
import { timeWatch } from "./watch.mjs";

const count = (usual) => ({ type: "string", default: String(usual) });
const { values } = parseArgs({
  options: {
    students: count(100),
    large: count(1000),
    "vitest-plain": count(100),
    "vitest-fast": count(100),
    "large-exercises": count(39),
  },
});
const [students, large, plainSample, fastSample] = ["students", "large", "vitest-plain", "vitest-fast"].map((name) =>
  Number(values[name]),
);

const motif = resolve("dist/motif.js");
const vitest = resolve("node_modules/vitest/vitest.mjs");
const cores = availableParallelism();
// Inside the repository, so that the students' test files find Vitest.
const scratch = resolve("out/bench");
const at = (...names) => join(scratch, ...names);
rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });
process.env.MOTIF_CACHE_DIR = at("cache");
process.env.NO_COLOR = "1";

function report(what, [a, b], unit, target) {
  console.log(`| ${what} | ${a.toFixed(2)} ${unit} | ${b.toFixed(2)} ${unit} | ${(a / b).toFixed(2)} | ${target} |`);
}

async function grade(name, ...flags) {
  let stop;
  const onStart = ({ pid }) => {
    stop = sampleTree(pid);
  };
  const seconds = await timeNode([motif, "grade", at(name), "--out", at(`${name}-out`), ...flags], /index\.html/, {
    onStart,
  });
  return { seconds, megabytes: Math.max(...stop().megabytes) };
}

const runVitest = (cwd, ...flags) => timeNode([vitest, "run", ...flags], /Test Files .*passed/, { cwd });

const exercises = JSON.parse(execFileSync(process.execPath, [motif, "list", "--json"], { encoding: "utf8" }));
console.log(
  `${cores} cores of ${cpus()[0].model}, Node ${process.version}, ${students} students, ${exercises.length} exercises`,
);

execFileSync(process.execPath, [motif, "handout", at("kit")]);
const suite = testFiles(at("kit", ".motif", "packs"), exercises);
console.log("| A against B | A | B | A / B | Target |\n| --- | --- | --- | --- | --- |");

cpSync("submissions", at("sample"), { recursive: true });
const onSample = /--exercise (\S+)/.exec(JSON.parse(readFileSync("package.json", "utf8")).scripts.start)[1];
const [firstRuns, secondRuns] = [[], []];
for (let round = 0; round < 5; round++) {
  rmSync(at("cache"), { recursive: true, force: true });
  for (const times of [firstRuns, secondRuns]) {
    rmSync(at("sample-out"), { recursive: true, force: true });
    times.push((await grade("sample", "--exercise", onSample)).seconds);
  }
}
report("the first `grade` on a new machine, the second", [median(firstRuns), median(secondRuns)], "s", "≤ 1.3");

writeMixedClass(at("class"), exercises, students);
const first = await grade("class");
report("a regrade with nothing changed, the first run", [(await grade("class")).seconds, first.seconds], "s", "≤ 0.1");

const copies = writeMixedClass(at("vitest"), exercises, students);
for (const folder of copies) addSuite(folder, suite);
for (const [what, sample, target, ...flags] of [
  ["Vitest's fastest set-up", fastSample, "≥ 3.5", "--no-isolate", "--pool", "threads"],
  ["Vitest as it comes", plainSample, "≥ 20"],
]) {
  const folders = copies.slice(0, sample);
  const seconds = await timeInParallel(folders, cores, (folder) => runVitest(folder, ...flags));
  report(
    `${what} (${folders.length} students timed), Motif`,
    [(seconds * students) / folders.length, first.seconds],
    "s",
    target,
  );
}

mkdirSync(at("one"));
cpSync("reference/kmp/solution.ts", at("one", "kmp.ts"));
addSuite(
  at("one"),
  suite.filter(([name]) => name === "kmp.test.ts"),
);
const [checks, runs] = [[], []];
for (let round = 0; round < 7; round++) {
  checks.push(await timeNode([motif, "check", at("one", "kmp.ts"), "--lang", "en"], /1 of 1 passed/));
  runs.push(await runVitest(at("one")));
}
report("a cold `motif check`, `vitest run` of one file", [median(checks), median(runs)], "s", "≤ 1");
report(
  "save to verdict, that same run",
  [await timeWatch(motif, at("one"), at("one", "kmp.ts")), median(runs)],
  "s",
  "≤ 0.2",
);

for (let student = 0; student < 3 * cores; student++) {
  const endless = (name) => `export function ${name}() {\n  for (let turn = ${student}; ; turn++) {}\n}\n`;
  writeStudent(
    at("endless", `s${student}`),
    exercises.map(({ id, functions }) => [id, functions.map(endless).join("")]),
  );
  mkdirSync(at("right", `s${student}`), { recursive: true });
  for (const { id } of exercises) {
    cpSync(`reference/${id}/solution.ts`, at("right", `s${student}`, `${id}.ts`));
    writeFileSync(at("right", `s${student}`, `${id}.ts`), `export const author = ${student};\n`, { flag: "a" });
  }
}
report(
  "students whose functions all loop, right ones",
  [(await grade("endless")).seconds, (await grade("right")).seconds],
  "s",
  "≤ 3",
);

const stride = Math.ceil(exercises.length / Number(values["large-exercises"]));
const some = exercises.filter((_, index) => index % stride === 0);
const gradeSome = (name, size) => {
  writeMixedClass(at(name), some, size);
  return grade(name, "--exercise", some.map(({ id }) => id).join());
};
const [base, scaled] = [stride === 1 ? first : await gradeSome("base", students), await gradeSome("large", large)];
const scale = `${large} students, ${students}, on ${some.length} exercises`;
report(`${scale}: time`, [scaled.seconds, base.seconds], "s", `≤ ${(11 * large) / students / 10}`);
report(`${scale}: peak memory`, [scaled.megabytes, base.megabytes], "MB", "≤ 2");
rmSync(scratch, { recursive: true });
