// Times the similarity report on a generated class: `node bench/similarity.mjs [students] [exercises]`.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { asNodeModule } from "./bundling.mjs";

process.chdir(join(import.meta.dirname, ".."));
const [students = 1000, exerciseCount = 4] = process.argv.slice(2).map(Number);

/** These have the most samples. */
const ids = [
  "naive-search",
  "horspool",
  "kmp",
  "huffman-codes",
  "boyer-moore",
  "boyer-moore-simple",
  "shift-and",
  "skip-search",
  "karp-rabin",
].slice(0, exerciseCount);

let state = 2026;
function draw(items) {
  state = (state * 48271) % 2147483647;
  return items[(state >> 8) % items.length];
}

function samplesOf(id) {
  return [`reference/${id}/right`, `reference/${id}/wrong`, `tests/samples/batch/right/${id}`]
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8")));
}

/** Makes every file differ, and gives the class as many rare statements as a real one. */
function ownCode() {
  const operand = () => draw(["a", "b", "a.length", "b[a]", "1", "2", "Math.abs(a)"]);
  const sum = () => `${operand()} ${draw(["+", "-", "*", "%", "|"])} ${operand()}`;
  const lines = Array.from({ length: 5 }, () => `  if (${sum()} < ${operand()}) a = ${sum()};\n`);
  return `\nfunction check(a, b) {\n${lines.join("")}  return a;\n}\ncheck(1, [2]);\n`;
}

function generatedClass(exercises) {
  const samples = exercises.map(({ id }) => samplesOf(id));
  const verdicts = exercises.map((exercise) => ({
    id: exercise.id,
    title: exercise.id,
    status: "passed",
    functions: Object.keys(exercise.definition().functions).map((name) => ({ name, status: "passed" })),
  }));
  const answers = Array.from({ length: students }, () => samples.map((each) => draw(each) + ownCode()));
  // One student in fifty copies the one before.
  return answers.map((own, index) => {
    const id = `student-${String(index).padStart(4, "0")}`;
    const texts = index % 50 === 1 ? answers[index - 1].map((text) => `// ${id}\n${text}`) : own;
    const files = texts.map((text, at) => ({ path: `${exercises[at].id}.ts`, text }));
    return { submission: { id, name: id, files, problems: [] }, result: { id, name: id, exercises: verdicts } };
  });
}

// Inside the repository, where it finds the libraries and the templates.
const outfile = resolve("node_modules/.cache/motif-bench/similarity.mjs");
const contents = `export * from "./grader/commands/grade/similarity.ts"; export * from "./grader/course/load.ts";`;
await build({
  stdin: { contents, resolveDir: "." },
  ...asNodeModule,
  outfile,
});
const { loadCourse, similarityReport } = await import(pathToFileURL(outfile).href);
const course = loadCourse(".");
const exercises = course.exercises.filter(({ id }) => ids.includes(id));
const everyone = generatedClass(exercises);

const [start, processorAtStart] = [performance.now(), process.cpuUsage()];
const { html, flagged } = await similarityReport(everyone, { course, exercises, language: "en" });
const seconds = (performance.now() - start) / 1000;
const { user, system } = process.cpuUsage(processorAtStart);

const number = (id) => Number(id.slice(-4));
const planted = flagged.filter(([left, right]) => number(left) % 50 === 0 && number(right) === number(left) + 1);
console.table({
  students,
  exercises: exercises.length,
  seconds: Number(seconds.toFixed(1)),
  "processor seconds": Number(((user + system) / 1e6).toFixed(1)),
  "peak memory, MB": Math.round(process.resourceUsage().maxRSS / 1024),
  "page, kB": Math.round(Buffer.byteLength(html) / 1000),
  "copies planted": Math.ceil((students - 1) / 50),
  "copies flagged": planted.length,
  "other pairs flagged": flagged.length - planted.length,
});
