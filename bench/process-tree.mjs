// Watches a process and all that it starts, through `ps`.
import { execFile } from "node:child_process";
import { promisify } from "node:util";

export async function listProcesses() {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  return stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
}

/** Gives a function that stops sampling, and returns the tree's megabytes at each sample and every process seen. */
export function sampleTree(root) {
  const megabytes = [];
  const seen = new Set();
  const timer = setInterval(async () => {
    const processes = await listProcesses();
    const tree = processes.filter(([pid]) => pid === root);
    for (const [parent] of tree) tree.push(...processes.filter(([, ppid]) => ppid === parent));
    for (const [pid] of tree) seen.add(pid);
    if (tree.length > 0) megabytes.push(Math.round(tree.reduce((sum, [, , kilobytes]) => sum + kilobytes, 0) / 1024));
  }, 1000);
  return () => {
    clearInterval(timer);
    return { megabytes, seen };
  };
}
