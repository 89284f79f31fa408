// What one student may send. Each shape lies beside a real answer, which must be found.
import assert from "node:assert";
import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tarOf, times, writeFiles, zipOf } from "./growth-files.mjs";

const answer = "export function kmp(text, pattern) {\n  return [];\n}\n";
const real = ["src/kmp.ts", answer];

function everyFunction() {
  const exercises = join(import.meta.dirname, "../exercises");
  const stubs = readdirSync(exercises).flatMap((id) => (id.startsWith("_") ? [] : join(exercises, id, "stub.ts")));
  const heads = stubs.flatMap((path) => readFileSync(path, "utf8").match(/(?<=export )function \w+/g) ?? []);
  return heads.map((head) => `${head}(){}`).join("\n");
}

/** `named` is the path given to Motif. */
function sent(name, usual, limit, filesOf, named = ".") {
  return {
    name,
    usual,
    limit,
    write: async (folder, size) => writeFiles(folder, await filesOf(size)),
    async run({ motif, course, folder }) {
      const work = motif.findAnswers(await motif.readStudent([join(folder, named)]), course);
      assert(
        work.candidates.get("kmp").some(({ file }) => file.text.startsWith(answer)),
        "The answer was lost.",
      );
      return { note: `files for the judge: ${work.files.length}; problems: ${work.problems.length}` };
    },
  };
}

const chain = (count) => [
  ["kmp.ts", `${answer}import "./h0";`],
  ...times(count - 1, (at) => [`h${at}.ts`, `import "./h${at + 1}";`]),
];

function web(imports) {
  const count = Math.floor(Math.sqrt(imports));
  const all = times(count, (at) => `import "./h${at}";`).join("\n");
  return [real, ...times(count, (at) => [`h${at}.ts`, `${all}\n${everyFunction()}`])];
}

/** In files of 250 KB at most. */
const repeated = (piece) => (kilobytes) => [
  real,
  ...times(Math.ceil(kilobytes / 250), (at) => [
    `line${at}.txt`,
    `=>${piece.repeat((Math.min(kilobytes, 250) * 1000) / piece.length)}`,
  ]),
];

const modules = (count) => times(count, (at) => [`node_modules/package-${at >> 5}/dist/lib/module-${at}.js`, ""]);
const deep = "a/".repeat(60);

export const studentShapes = [
  sent("files in a chain of imports", 150, 2000, chain),
  sent("files in a chain, from one named file", 150, 2000, chain, "kmp.ts"),
  sent("files in a chain that each declare an answer", 150, 2000, (count) =>
    chain(count).map(([path, text]) => [path, answer + text]),
  ),
  sent("imports, of everything by everything", 1000, 20_000, web),
  sent("files that declare every function", 100, 2000, (count) => {
    const text = everyFunction();
    return [real, ...times(count, (at) => [`v${at % 7}/tp${at}.ts`, text])];
  }),
  sent("files named like one exercise", 100, 2000, (count) => times(count, (at) => [`kmp (${at}).ts`, answer])),
  sent("files named as copies of copies", 100, 2000, (count) => [
    ["kmp.ts", `${answer}import "./lost";`],
    ...times(count - 1, (at) => [`a${at}${"-1".repeat(120)}.ts`, answer]),
  ]),
  sent("KB of unclosed parameters on a line", 25, 2000, repeated(",a=(")),
  sent("KB of unclosed types on a line", 25, 2000, repeated(",a:")),
  sent("KB of spaces and keywords on a line", 25, 2000, repeated(`let ${" ".repeat(2000)}function *`)),
  sent("KB of unclosed exports and paths on a line", 25, 2000, repeated("export { '../")),
  sent("junk source files in a folder", 1000, 24_000, (count) => [real, ...times(count, (at) => [`a/${at}.js`, "1;"])]),
  sent("folders side by side", 1000, 25_000, (count) => [real, ...times(count, (at) => [`a/${at % 50}/${at}/x`, ""])]),
  sent("paths 60 folders deep, in a zip", 1000, 100_000, async (count) => [
    ["tp.zip", await zipOf([real, ...times(count, (at) => [`a/${at % 50}/${at}/${deep}x.js`, ""])])],
  ]),
  sent("entries of node_modules in a zip", 2000, 100_000, async (count) => [
    ["tp.zip", await zipOf([...modules(count - 1), real])],
  ]),
  sent("entries of node_modules in a tar.gz", 2000, 100_000, async (count) => [
    ["tp.tgz", await tarOf([...modules(count - 1), real])],
  ]),
  sent("MB of data in a tar.gz", 10, 500, async (count) => {
    const data = Buffer.alloc(2 ** 20, "motif ");
    return [["tp.tgz", await tarOf([...times(count, (at) => [`data/${at}.bin`, data]), real])]];
  }),
  sent("MB in a zip inside a zip", 3, 31, async (count) => {
    const inner = await zipOf([real, ["film.mp4", randomBytes(count * 2 ** 20)]]);
    return [["tp.zip", await zipOf([["inner.zip", inner]])]];
  }),
  sent("percent of every limit at once", 1, 100, async (percent) => {
    const text = everyFunction();
    const inner = await zipOf([real, ["film.mp4", randomBytes(percent * 150_000)]]);
    return [
      real,
      ["tp.zip", await zipOf([["inner.zip", inner], ...modules(percent * 990)])],
      ...times(percent * 19, (at) => [`v${at % 7}/tp${at}.ts`, text]),
      ...times(percent * 450, (at) => [`a/${at % 50}/${at}.js`, ""]),
    ];
  }),
  sent("zips inside a zip", 15, 199, async (count) => {
    const inner = await zipOf([real]);
    return [["tp.zip", await zipOf(times(count, (at) => [`${at}.zip`, inner]))]];
  }),
];
