// Builds dist/: the command, the public API, and the sandbox as files that need nothing outside their folder.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licenceNotices } from "./licences.mjs";
import { prebuildPacks } from "./prebuild-packs.mjs";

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

/** Motif reads none of them, and their tables are a fifth of all that a check would load. */
const withoutAsianEncodings = {
  name: "without-asian-encodings",
  setup({ onLoad }) {
    onLoad({ filter: /iconv-lite.encodings.dbcs-data\.js$/ }, () => ({ contents: "module.exports = {};" }));
  },
};

function buildHost(plugins) {
  return build({
    ...node,
    entryPoints: { motif: "grader/cli/main.ts", index: "grader/index.ts" },
    outdir: "dist",
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    // BullMQ reads its own files, and only the queue needs these two.
    external: ["bullmq", "ioredis"],
    plugins: [...plugins, withoutAsianEncodings],
    // Every command has less to parse, and a stack trace keeps its names.
    minifyWhitespace: true,
    minifySyntax: true,
    // Bundled CommonJS libraries expect `require` and `__filename`.
    define: { __filename: "import.meta.url" },
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
}

const inSandbox = {
  ...node,
  outdir: "dist/sandbox",
  outExtension: { ".js": ".cjs" },
  format: "cjs",
  minify: true,
  // CommonJS has no import.meta. Loaders only pass this to createRequire, which takes a path too.
  define: { "import.meta.url": "__filename" },
};

function buildSubprocess() {
  const entryPoints = ["grader/sandbox/subprocess/process.ts", "grader/sandbox/subprocess/thread.ts"];
  return build({ ...inSandbox, entryPoints });
}

function importRuntimeBuilds() {
  const folders = readdirSync("grader/sandbox/runtimes", { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return Promise.all(folders.map(({ name }) => import(`../grader/sandbox/runtimes/${name}/build.mjs`)));
}

const sources = digest("grader", "scripts/build.mjs", "scripts/licences.mjs", "package.json");

if (!existsSync("dist/build.json") || JSON.parse(readFileSync("dist/build.json", "utf8")).sources !== sources) {
  rmSync("dist", { recursive: true, force: true });
  const runtimes = await importRuntimeBuilds();
  const bundles = await Promise.all([
    buildHost(runtimes.flatMap(({ hostPlugins = [] }) => hostPlugins)),
    buildSubprocess(),
    ...runtimes.map(({ buildEngine }) => buildEngine(inSandbox)),
  ]);
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenceNotices(bundles.flat()));
  const judging = digest("dist/sandbox", "grader/judge", "grader/course", "grader/sandbox", "grader/base");
  // The second file holds the flags to which V8 ties a code cache.
  const compiler = digest("dist/sandbox/compiler.cjs", "dist/sandbox/warm-up.cjs");
  writeFileSync("dist/build.json", JSON.stringify({ sources, judging, compiler }));
}

if (process.argv.includes("--packs")) {
  const stamp = digest("dist/build.json", "motif.course.ts", "exercises", "reference");
  if (!existsSync("prebuilt/stamp") || readFileSync("prebuilt/stamp", "utf8") !== stamp) {
    rmSync("prebuilt", { recursive: true, force: true });
    prebuildPacks();
    writeFileSync("prebuilt/stamp", stamp);
  }
}

if (process.argv.includes("--types")) {
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
}
