import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { read, scratchFolder, writeTree } from "./files.ts";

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

/** A folder with a course of two exercises of 2 points, and invented students under class/. */
export function workspace(students = {}, folder = scratchFolder()) {
  const root = writeTree(folder, {
    "motif.course.ts": 'export default { title: "Arithmetic" };',
    "shared.ts": 'export const secret = [["902109021090210"]];',
    ...exerciseFiles("double", 4),
    ...exerciseFiles("negate", -2),
  });
  for (const [name, files] of Object.entries(students)) writeTree(join(root, "class", name), files);
  return root;
}

export const resultsIn = (root, out = "out") => JSON.parse(read(root, out, "results.json"));

/** Every file that a teacher sees, by path. */
export function snapshot(folder, describe = (file) => readFileSync(file, "latin1")) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => !path.startsWith(".motif"));
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, describe(join(folder, path))]));
}
