// What this runtime adds to dist/sandbox. scripts/build.mjs runs the build.mjs of every runtime.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

import { join } from "node:path";
import { build } from "esbuild";
import { fasterQuickJs } from "./faster-quickjs.mjs";

const source = (path) => join(import.meta.dirname, path);

const typescript = createRequire(createRequire(import.meta.url).resolve("ts-morph")).resolve(
  "@ts-morph/common/dist/typescript.js",
);

/** A plugin that gives `contents` in place of each import that matches. */
function standIn(name, filter, contents) {
  return {
    name,
    setup({ onResolve, onLoad }) {
      onResolve({ filter }, () => ({ path: name, namespace: name }));
      onLoad({ filter: /./, namespace: name }, () => ({ contents, resolveDir: import.meta.dirname }));
    },
  };
}

/** The subprocess needs only the compiler that ts-morph carries, and starts sooner without the rest. */
const compilerAlone = standIn(
  "compiler-alone",
  /^ts-morph$/,
  `export const ts = require(${JSON.stringify(typescript)});`,
);
const sharedCompiler = standIn(
  "shared-compiler",
  /^\.\/typescript$/,
  'module.exports = require("./sandbox/compiler.cjs").ts;',
);

/** Nothing is checked against these, and they are most of ts-morph's size. */
const withoutBrowserTypes = {
  name: "without-browser-types",
  setup({ onLoad }) {
    onLoad({ filter: /ts-morph-common\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/(fileName: "lib\.(?:dom|webworker)[\w.]*",\s*text: ).*/g, '$1""'),
    }));
  },
};

/** The grader's own chunks take ts-morph from a bundle that shares the subprocess's compiler. */
export const hostPlugins = [
  {
    name: "one-ts-morph",
    setup({ onResolve }) {
      onResolve({ filter: /^ts-morph$/ }, () => ({ path: "../ts-morph.cjs", external: true }));
    },
  },
];

/** In one file, whose interfaces the compiler merges once, and not again for each student. */
async function standardLibrary() {
  const { Project } = await import("ts-morph");
  const project = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: { lib: ["lib.es2023.d.ts"], types: [] },
  });
  project.createSourceFile("/empty.ts", "");
  const files = project.getProgram().compilerObject.getSourceFiles();
  return files.map(({ text }) => `${text.replace(/^\/\/\/.*/gm, "")}\n`).join("");
}

/** `options` are those of the subprocess's own bundle. Gives esbuild's results. */
export async function buildEngine(options) {
  const { outdir } = options;
  const bundles = await Promise.all([
    build({
      ...options,
      entryPoints: { compiler: source("compile/compiler.ts"), "warm-up": source("engine/warm-up.ts") },
      plugins: [compilerAlone],
    }),
    build({
      ...options,
      stdin: { contents: 'export { Node, Project, SyntaxKind, ts } from "ts-morph";', resolveDir: import.meta.dirname },
      outdir: undefined,
      outfile: join(outdir, "..", "ts-morph.cjs"),
      external: ["./sandbox/compiler.cjs"],
      plugins: [sharedCompiler, withoutBrowserTypes],
    }),
    build({
      bundle: true,
      entryPoints: { guest: source("guest/main.ts") },
      outdir,
      format: "iife",
      target: "es2022",
      minify: true,
      metafile: true,
    }),
  ]);
  const [wasm, library] = await Promise.all([fasterQuickJs(), standardLibrary()]);
  copyFileSync(wasm, join(outdir, "quickjs.wasm"));
  writeFileSync(join(outdir, "library.txt"), library);
  return bundles;
}
