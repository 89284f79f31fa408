import { spawn } from "node:child_process";
import { once } from "node:events";

/** Runs Node to its end. `expected` must appear in its output, so that a run that did nothing is never timed. */
export async function timeNode(args, expected, { cwd, onStart } = {}) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  onStart?.(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  await once(child, "close");
  if (!expected.test(output)) throw new Error(`${args.join(" ")} did not print ${expected}:\n${output.slice(-2000)}`);
  return (performance.now() - start) / 1000;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The seconds that `work` takes over all the items, `width` at a time. */
export async function timeInParallel(items, width, work) {
  const start = performance.now();
  const queue = items.values();
  await Promise.all(
    Array.from({ length: width }, async () => {
      for (const item of queue) await work(item);
    }),
  );
  return (performance.now() - start) / 1000;
}
