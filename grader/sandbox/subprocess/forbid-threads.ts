import threads from "node:worker_threads";

/**
 * A thread inherits Node's permission flags, unless it is started with flags of its own. So once ours has started, no
 * other may. Node 26 can give the right up; before that, all that can be done is to take the constructor away.
 */
export function forbidThreads(): void {
  Reflect.deleteProperty(threads, "Worker");
  (process.permission as { drop?(scope: string): void } | undefined)?.drop?.("worker");
}
