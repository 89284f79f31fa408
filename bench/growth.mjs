// Shows how processor time and memory grow with what is sent: `node bench/growth.mjs [part of a shape's name]…`.
// Each figure comes from a process of its own, which runs this file with `--measure`.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { asNodeModule } from "./bundling.mjs";
import { exposed, shapes } from "./growth-shapes.mjs";

const root = join(import.meta.dirname, "..");
// Inside the repository, where it finds the libraries and the templates.
const bundle = join(root, "node_modules/.cache/motif-bench/growth.mjs");

/** Linux starts a process's `maxRSS` at its parent's. */
function peakMegabytes() {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

async function measureHere(name, folder, size) {
  const shape = shapes.find((each) => each.name === name);
  const motif = await import(pathToFileURL(bundle).href);
  const course = motif.loadCourse(root);
  for (const exercise of course.exercises) exercise.definition();
  await shape.prepare?.({ motif, course });
  const start = process.cpuUsage();
  const outcome = await shape.run({ motif, course, folder, size });
  const { user, system } = process.cpuUsage(start);
  const own = { seconds: (user + system) / 1e6, megabytes: peakMegabytes() };
  console.log(JSON.stringify({ ...own, ...outcome }));
}

async function measure(shape, size) {
  const folder = mkdtempSync(join(tmpdir(), "motif-growth-"));
  try {
    await shape.write?.(folder, size);
    const args = [import.meta.filename, "--measure", shape.name, folder, String(size)];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function rowOf(shape) {
  const once = await measure(shape, shape.usual);
  const tenfold = await measure(shape, shape.usual * 10);
  const most = await measure(shape, shape.limit);
  const pair = (figure, digits) => [
    ...[once, tenfold].map((each) => each[figure].toFixed(digits)),
    (tenfold[figure] / once[figure]).toFixed(1),
  ];
  const atLimit = [shape.limit, most.seconds.toFixed(2), most.megabytes.toFixed(0), most.note ?? ""];
  return [shape.name, shape.usual, ...pair("seconds", 2), ...pair("megabytes", 0), ...atLimit];
}

async function printTable(wanted) {
  const { build } = await import("esbuild");
  const contents = exposed.map((path) => `export * from "./${path}";`).join("\n");
  const options = { ...asNodeModule, splitting: true };
  const output = { outdir: join(bundle, ".."), entryNames: "growth", outExtension: { ".js": ".mjs" } };
  await build({ stdin: { contents, resolveDir: root }, ...options, ...output });
  const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const headings = ["Shape", "1×", "s at 1×", "s at 10×", "ratio", "MB at 1×", "MB at 10×", "ratio"];
  const all = [...headings, "Limit", "s at limit", "MB at limit", "Outcome at limit"];
  print(all);
  print(all.map(() => "---"));
  for (const shape of shapes) {
    if (wanted.length === 0 || wanted.some((part) => shape.name.includes(part))) print(await rowOf(shape));
  }
}

const [first, ...rest] = process.argv.slice(2);
if (first === "--measure") await measureHere(rest[0], rest[1], Number(rest[2]));
else await printTable(process.argv.slice(2));
