import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const slow = "tests/**/*.slow.test.ts";
/** It replaces a module, which other files must not see. */
const walls = "tests/sandbox/walls.test.ts";

export default defineConfig({
  resolve: { alias: { "motif-grader": fileURLToPath(new URL("grader/index.ts", import.meta.url)) } },
  test: {
    projects: [
      // Without isolation, the files of one worker share their modules, and so one sandbox and its packs.
      {
        extends: true,
        test: { name: "quick", include: ["tests/**/*.test.ts"], exclude: [slow, walls], isolate: false },
      },
      { extends: true, test: { name: "walls", include: [walls] } },
      { extends: true, test: { name: "slow", include: [slow] } },
    ],
    maxWorkers: "100%",
    // Only a backstop: many tests start the sandbox, and no test asserts on time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    env: {
      MOTIF_CACHE_DIR: fileURLToPath(new URL("node_modules/.cache/motif", import.meta.url)),
      MOTIF_STATE_DIR: join(tmpdir(), "motif-test-state"),
    },
  },
});
