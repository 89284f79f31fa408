import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execaNode } from "execa";
import { packageRoot } from "../../grader/base/installation.ts";
import { initCourse } from "../../grader/commands/init/run-init.ts";
import { newExercise } from "../../grader/commands/new/run-new.ts";
import { loadCourse } from "../../grader/course/load.ts";
import { scratchFolder, writeTree } from "./files.ts";

export function typeCheck(cwd) {
  return execaNode(join(packageRoot, "node_modules/typescript/bin/tsc"), ["-p", "."], { cwd, reject: false });
}

/** A course as `motif init` and `motif new` leave it. A change is a file's text, `[from, to]`, or null to delete it. */
export function courseWith(changes = {}, ids = ["total"]) {
  const folder = scratchFolder();
  initCourse(folder, "en");
  for (const id of ids) newExercise(loadCourse(folder), id, "en");
  for (const [file, change] of Object.entries(changes)) {
    const path = join(folder, file);
    if (change === null) rmSync(path, { recursive: true });
    else if (typeof change === "string") writeTree(folder, { [file]: change });
    else {
      const text = readFileSync(path, "utf8");
      if (!text.match(typeof change[0] === "string" ? change[0].replace(/\W/g, "\\$&") : change[0])) {
        throw new Error(`${file} has no ${change[0]}`);
      }
      writeFileSync(path, text.replace(...change));
    }
  }
  return folder;
}

export const total = (body) => `export function total(numbers: number[]): number {\n${body}\n}\n`;
export const sum = "return numbers.reduce((a, b) => a + b, 0);";
export const quadraticSum = `for (const a of numbers) for (const b of numbers) Math.max(a, b);\n${sum}`;
