// What this runtime adds to dist/sandbox. scripts/build.mjs runs the build.mjs of every runtime.
import { copyFileSync, readFileSync } from "node:fs";

import { join } from "node:path";
import { build } from "esbuild";
import { fasterQuickJs } from "./faster-quickjs.mjs";

const source = (path) => join(import.meta.dirname, path);

/** Students' code is never checked against these, and every subprocess would have to load them. */
const withoutBrowserTypes = {
  name: "without-browser-types",
  setup({ onLoad }) {
    onLoad({ filter: /ts-morph-common\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/(fileName: "lib\.(?:dom|webworker)[\w.]*",\s*text: ).*/g, '$1""'),
    }));
  },
};

/** The grader's own chunks take ts-morph from the compiler's bundle, which spares users a second copy. */
export const hostPlugins = [
  {
    name: "one-ts-morph",
    setup({ onResolve }) {
      onResolve({ filter: /^ts-morph$/ }, () => ({ path: "../sandbox/compiler.cjs", external: true }));
    },
  },
];

/** `options` are those of the subprocess's own bundle. Gives esbuild's results. */
export async function buildEngine(options) {
  const { outdir } = options;
  const bundles = await Promise.all([
    build({
      ...options,
      entryPoints: { compiler: source("compile/compiler.ts"), "warm-up": source("engine/warm-up.ts") },
      plugins: [withoutBrowserTypes],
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
  copyFileSync(await fasterQuickJs(), join(outdir, "quickjs.wasm"));
  return bundles;
}
