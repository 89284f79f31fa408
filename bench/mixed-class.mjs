// A class of invented students who each answer every exercise, from the course's own right and mistaken files.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Out of 100 files. */
const mix = { right: 78, wrong: 15, slow: 7 };

function kindOf(text) {
  const status = /^\/\/ status: (.*)$/m.exec(text)?.[1] ?? "passed";
  return { passed: "right", "over-budget": "slow", "limit-exceeded": "endless" }[status] ?? "wrong";
}

/** Vitest can only call what a TypeScript file exports by name, so other styles are left out for both sides. */
function samplesOf({ id, functions }) {
  const folders = [`reference/${id}/right`, `reference/${id}/wrong`].filter((folder) => existsSync(folder));
  const paths = [
    `reference/${id}/solution.ts`,
    ...folders.flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`)),
  ];
  return paths
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readFileSync(path, "utf8"))
    .filter((text) => functions.every((name) => new RegExp(`export (function|const) ${name}\\b`).test(text)))
    .map((text) => ({ text, kind: kindOf(text) }));
}

export function writeStudent(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [id, text] of files) writeFileSync(join(folder, `${id}.ts`), text);
}

/** Every file differs in its code, not only in a comment, so that no cache can serve two students. */
export function writeMixedClass(folder, exercises, students) {
  const samples = exercises.map(samplesOf);
  let state = 2026;
  const draw = (bound) => {
    state = (state * 48271) % 2147483647;
    return (state >> 8) % bound;
  };
  return Array.from({ length: students }, (_, student) => {
    const files = exercises.map(({ id }, index) => {
      const roll = draw(100);
      const kind = roll < mix.right ? "right" : roll < mix.right + mix.wrong ? "wrong" : "slow";
      const ofKind = samples[index].filter((sample) => sample.kind === kind);
      const { text } = ofKind.length > 0 ? ofKind[draw(ofKind.length)] : samples[index][0];
      return [id, `${text}\nexport const author${student} = ${draw(1e6)};\n`];
    });
    const path = join(folder, `student-${String(student).padStart(4, "0")}`);
    writeStudent(path, files);
    return path;
  });
}
