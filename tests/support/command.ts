import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished, vi } from "vitest";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "motif-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts the built command. `ended` gives its exit code and what it printed. */
export function startMotif(args, env = {}) {
  const child = spawn(process.execPath, [resolve("dist/motif.js"), ...args], {
    env: { ...process.env, LC_ALL: "C", FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (chunk) => {
      printed[stream] += chunk;
    });
  }
  return {
    child,
    printed,
    ended: once(child, "close").then(([code]) => ({ code, ...printed })),
    says: (text) => vi.waitUntil(() => printed.stdout.includes(text), { timeout: 120_000, interval: 10 }),
  };
}
