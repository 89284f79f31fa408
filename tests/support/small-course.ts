import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from "@zip.js/zip.js";
import { execaNode } from "execa";
import { packageRoot } from "../../grader/base/installation.ts";
import { scratch } from "../marks/support.ts";

export const command = join(packageRoot, "dist", "motif.js");

export function writeTree(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

export const right = {
  "double.ts": "export function double(n: number) { return n + n; }",
  "negate.ts": "export function negate(n: number) { return 0 - n; }",
};
export const half = { ...right, "negate.ts": "export function negate(n: number) { return n; }" };

function exerciseFiles(id, example) {
  return {
    [`exercises/${id}/exercise.ts`]: `export default { title: "${id}", functions: { ${id}: {
      params: ["n"], examples: [{ args: [2], returns: ${example} }], cases: [[1], [7]] } } };`,
    [`exercises/${id}/hidden.ts`]: `import { secret } from "../../shared.ts";
      export default { functions: { ${id}: { secret } } };`,
    [`exercises/${id}/stub.ts`]: `export function ${id}(n: number): number { throw new Error("TODO"); }`,
    [`exercises/${id}/statement.en.md`]: `# ${id}`,
    [`reference/${id}/solution.ts`]: right[`${id}.ts`],
  };
}

export function inFolder(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}

/** A folder with a course of two exercises of 2 points, and invented students under class/. */
export function workspace(students = {}) {
  const root = writeTree(scratch(), {
    "motif.course.ts": 'export default { title: "Arithmetic" };',
    "shared.ts": 'export const secret = [["902109021090210"]];',
    ...exerciseFiles("double", 4),
    ...exerciseFiles("negate", -2),
  });
  for (const [name, files] of Object.entries(students)) writeTree(join(root, "class", name), files);
  return root;
}

export function motif(root, ...args) {
  return execaNode(command, args, { cwd: root, reject: false, env: { NO_COLOR: "1", LC_ALL: "C" } });
}

export const read = (...path) => readFileSync(join(...path), "utf8");
export const resultsIn = (root, out = "out") => JSON.parse(read(root, out, "results.json"));

/** Every file that a teacher sees, by path. */
export function snapshot(folder, describe = (file) => readFileSync(file, "latin1")) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => !path.startsWith(".motif"));
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, describe(join(folder, path))]));
}

export async function unzip(file) {
  const entries = await new ZipReader(new Uint8ArrayReader(new Uint8Array(readFileSync(file)))).getEntries();
  const read = async (entry) => [entry.filename, Buffer.from(await entry.getData(new Uint8ArrayWriter()))];
  return Object.fromEntries(await Promise.all(entries.map(read)));
}
