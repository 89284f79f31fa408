// QuickJS is published built for size, so its interpreter calls a function for the smallest job. With those functions
// inlined, it runs a third faster. That takes a few seconds, so the result is kept for the next build.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";

const { resolve } = createRequire(import.meta.url);
const features = ["bulk-memory", "bulk-memory-opt", "sign-ext", "nontrapping-float-to-int", "mutable-globals"];
const flags = [
  ...features.map((feature) => `--enable-${feature}`),
  "--optimize-level=3",
  "--shrink-level=0",
  "--flexible-inline-max-function-size=120",
  "--always-inline-max-function-size=60",
  "--partial-inlining-ifs=2",
  "--inlining",
  // Inlining leaves thousands of locals, over which V8 would take half a second at each start.
  ...["simplify-locals", "vacuum", "coalesce-locals", "reorder-locals", "merge-blocks", "remove-unused-brs"].map(
    (pass) => `--${pass}`,
  ),
];

/** Gives the path of the WebAssembly file. */
export async function fasterQuickJs() {
  const [published, optimizer] = ["@jitl/quickjs-wasmfile-release-sync/wasm", "binaryen/bin/wasm-opt"].map((name) =>
    resolve(name),
  );
  const hash = createHash("sha256")
    .update(readFileSync(published))
    .update(readFileSync(optimizer))
    .update(flags.join());
  const folder = join("node_modules", ".cache", "motif-build");
  const path = join(folder, `quickjs-${hash.digest("hex").slice(0, 16)}.wasm`);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const draft = `${path}.${process.pid}`;
  await promisify(execFile)(process.execPath, [optimizer, published, ...flags, "-o", draft]);
  renameSync(draft, path);
  return path;
}
