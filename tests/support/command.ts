import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { execaNode } from "execa";
import { onTestFinished, vi } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";

export const command = join(packageRoot, "dist", "motif.js");

export function motifIn(cwd, ...args) {
  return execaNode(command, args, { cwd, reject: false, env: { LC_ALL: "C", NO_COLOR: "1" } });
}

/** Starts the built command. `ended` gives its exit code and what it printed. */
export function startMotif(args, env = {}) {
  const child = spawn(process.execPath, [command, ...args], {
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
