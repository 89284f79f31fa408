// Builds dist/: the command, the public API, and the sandbox as files that need nothing outside their folder.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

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

const node = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

function buildHost() {
  return build({
    ...node,
    entryPoints: { motif: "grader/cli/main.ts", index: "grader/index.ts" },
    outdir: "dist",
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    external: ["ts-morph", "bullmq", "ioredis"],
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
}

function buildSandbox() {
  return build({
    ...node,
    entryPoints: {
      process: "grader/sandbox/child/process.ts",
      thread: "grader/sandbox/child/thread.ts",
      compiler: "grader/compile/compiler.ts",
    },
    outdir: "dist/sandbox",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    minifyWhitespace: true,
    // QuickJS's loader only passes this to createRequire, which takes a path too.
    define: { "import.meta.url": "__filename" },
  });
}

function buildGuest() {
  return build({
    bundle: true,
    entryPoints: { guest: "grader/sandbox/guest/main.ts" },
    outdir: "dist/sandbox",
    format: "iife",
    target: "es2022",
    minify: true,
  });
}

// `engine` changes when a verdict could: stored packs and results are keyed by it.
const stamp = JSON.stringify({
  engine: digest(...["compile", "course", "judge", "sandbox", "values"].map((part) => `grader/${part}`)),
  sources: digest("grader", "templates/messages", "scripts/build.mjs", "package.json"),
});

if (!existsSync("dist/build.json") || readFileSync("dist/build.json", "utf8") !== stamp) {
  rmSync("dist", { recursive: true, force: true });
  await Promise.all([buildHost(), buildSandbox(), buildGuest()]);
  copyFileSync(require.resolve("@jitl/quickjs-wasmfile-release-sync/wasm"), "dist/sandbox/quickjs.wasm");
  writeFileSync("dist/build.json", stamp);
}

if (process.argv.includes("--types")) {
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
}
