import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "motif-grader": fileURLToPath(new URL("grader/index.ts", import.meta.url)) } },
  test: {
    include: ["tests/**/*.test.ts"],
    maxWorkers: "100%",
    // Only a backstop: many tests start the sandbox, and no test asserts on time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    env: { MOTIF_CACHE_DIR: fileURLToPath(new URL("node_modules/.cache/motif", import.meta.url)) },
  },
});
