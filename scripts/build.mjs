// Builds dist/: the command, the public API, and the sandbox as files that need nothing outside their folder.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licenceNotices } from "./licences.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const require = createRequire(import.meta.url);

function digest(...roots) {
  const hash = createHash("sha256");
  for (const root of roots) {
    const paths = statSync(root).isFile() ? [root] : readdirSync(root, { recursive: true }).map((p) => join(root, p));
    for (const path of paths.map((path) => path.replaceAll("\\", "/")).sort()) {
      if (statSync(path).isFile()) hash.update(`${path}\0${readFileSync(path, "utf8").replaceAll("\r\n", "\n")}\0`);
    }
  }
  return hash.digest("hex").slice(0, 16);
}

const node = { bundle: true, platform: "node", target: "node20", logLevel: "warning", metafile: true };

function buildHost() {
  return build({
    ...node,
    entryPoints: { motif: "grader/cli/main.ts", index: "grader/index.ts" },
    outdir: "dist",
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    external: ["ts-morph", "bullmq", "ioredis"],
    // Bundled CommonJS libraries expect `require` and `__filename`.
    define: { __filename: "import.meta.url" },
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
}

/** Students' code is never checked against these, and every subprocess would have to load them. */
const withoutBrowserTypes = {
  name: "without-browser-types",
  setup({ onLoad }) {
    onLoad({ filter: /ts-morph-common\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/(fileName: "lib\.(?:dom|webworker)[\w.]*",\s*text: ).*/g, '$1""'),
    }));
  },
};

function buildSandbox() {
  return build({
    ...node,
    entryPoints: {
      process: "grader/sandbox/subprocess/process.ts",
      thread: "grader/sandbox/subprocess/thread.ts",
      compiler: "grader/sandbox/runtimes/javascript/compile/compiler.ts",
      "warm-up": "grader/sandbox/runtimes/javascript/engine/warm-up.ts",
    },
    outdir: "dist/sandbox",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    minify: true,
    plugins: [withoutBrowserTypes],
    // QuickJS's loader only passes this to createRequire, which takes a path too.
    define: { "import.meta.url": "__filename" },
  });
}

function buildGuest() {
  return build({
    bundle: true,
    entryPoints: { guest: "grader/sandbox/runtimes/javascript/guest/main.ts" },
    outdir: "dist/sandbox",
    format: "iife",
    target: "es2022",
    minify: true,
    metafile: true,
  });
}

const sources = digest("grader", "scripts/build.mjs", "scripts/licences.mjs", "package.json");

if (!existsSync("dist/build.json") || JSON.parse(readFileSync("dist/build.json", "utf8")).sources !== sources) {
  rmSync("dist", { recursive: true, force: true });
  const bundles = await Promise.all([buildHost(), buildSandbox(), buildGuest()]);
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenceNotices(bundles));
  copyFileSync(require.resolve("@jitl/quickjs-wasmfile-release-sync/wasm"), "dist/sandbox/quickjs.wasm");
  const engine = digest("dist/sandbox", "grader/course", "grader/judge", "grader/sandbox", "grader/base");
  writeFileSync("dist/build.json", JSON.stringify({ sources, engine, compiler: digest("dist/sandbox/compiler.cjs") }));
}

if (process.argv.includes("--types")) {
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
}
