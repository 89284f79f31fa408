// Checks that an exercise's folders hold what is read, and nothing that looks as if it were read and is not.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Course, Exercise } from "../../course/course.ts";
import { readStatement } from "../../course/exercise-files.ts";
import { readText } from "../../course/modules.ts";
import type { Finding } from "./report.ts";
import type { Verification } from "./verification.ts";

const litter = /^(\..*|Thumbs\.db|desktop\.ini)$/i;
const source = /\.[jt]s$/;

function strayFiles(course: Course, id: string): string[] {
  const entries = (folder: string): string[] => {
    const path = join(course.folder, folder);
    return existsSync(path) ? readdirSync(path).filter((name) => !litter.test(name)) : [];
  };
  const others = (folder: string, known: RegExp): string[] =>
    entries(folder).flatMap((name) => (known.test(name) ? [] : `${folder}/${name}`));
  const definitions = course.exercises
    .flatMap((exercise) =>
      ["exercise.ts", "hidden.ts"].map((name) => join(course.folder, "exercises", exercise.id, name)),
    )
    .filter((path) => existsSync(path));
  const imported = [...course.modules.closure(definitions).keys()];
  const statements = entries(`exercises/${id}`)
    .filter((name) => name.endsWith(".md"))
    .map((name) => readText(join(course.folder, "exercises", id, name)));
  const isUsed = (file: string): boolean =>
    imported.some((path) => path.startsWith(join(course.folder, file))) ||
    statements.some((text) => text.includes(`](${file.split("/").at(-1)}`));
  return [
    ...others(`exercises/${id}`, /^(stub\.ts|statement(\.en|\.fr)?\.md)$/),
    ...others(`reference/${id}`, /^(solution\.ts|right|wrong|equivalent\.json)$/),
    ...others(`reference/${id}/right`, source),
    ...others(`reference/${id}/wrong`, source),
  ].filter((file) => !isUsed(file));
}

export function checkFiles(course: Course, { id, definition }: Exercise): Finding[] {
  const problems: Finding[] = strayFiles(course, id).map((file) => ({
    check: "files",
    file,
    message: "nothing reads this file: rename it, move it or delete it.",
  }));
  if ((["en", "fr"] as const).some((language) => readStatement(course, id, language).trim() === "")) {
    problems.push({ check: "files", file: `exercises/${id}`, message: "a statement is empty." });
  }
  const ids = course.exercises.map((exercise) => exercise.id);
  for (const earlier of definition().buildsOn ?? []) {
    if (ids.slice(0, ids.indexOf(id)).includes(earlier)) continue;
    const fault = ids.includes(earlier) ? "does not come earlier in the course" : "is not in the course";
    problems.push({ check: "files", file: `exercises/${id}/exercise.ts`, message: `buildsOn: ${earlier} ${fault}.` });
  }
  return problems;
}

export function checkHiddenCases({ exercise, bySeed, report }: Verification): void {
  for (const [index, { name, visible }] of bySeed[0].entries()) {
    const seen = new Set(visible.map(({ source }) => JSON.stringify(source.args)));
    if (bySeed.every((suites) => suites[index].hidden.some(({ source }) => !seen.has(JSON.stringify(source.args)))))
      continue;
    report.problems.push({
      check: "files",
      file: `exercises/${exercise.id}/hidden.ts`,
      message: `functions.${name}: no hidden case differs from the visible ones: add "random" or "secret" inputs that "accepts" allows.`,
    });
  }
}
