// Each run announces itself with a file of its own, then looks for the others. Of two runs that start together, at
// least one sees the other, so a dead run's file can be deleted without the race of taking over a shared lock.
import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { digest } from "../../../base/digest.ts";
import { errorCode, statIfPresent } from "../../../base/files.ts";

const heartbeatMs = 5_000;
/** For a run on another machine, or a dead one whose process id was given out again. */
const silenceMs = 60_000;
const attempts = 5;
const machine = digest(hostname()).slice(0, 8);

export interface Lock {
  /** False once another run has taken this one for dead, as after a long sleep. */
  held(): boolean;
  release(): void;
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process answers until its parent collects it, which in a container may be never.
    return !(existsSync("/proc/self/stat") && /\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, "utf8")));
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

async function anotherIsAlive(folder: string, own: string): Promise<boolean> {
  for (const name of await readdir(folder)) {
    const [, host, pid] = /^(\w+)-(\d+)-/.exec(name) ?? [];
    if (name === own || !host) continue;
    const heard = (await statIfPresent(join(folder, name)))?.mtimeMs ?? 0;
    const gone = host === machine && (Number(pid) === process.pid || !isRunning(Number(pid)));
    if (!gone && Date.now() - heard < silenceMs) return true;
    await rm(join(folder, name), { force: true });
  }
  return false;
}

function hold(path: string): Lock {
  const heartbeat = setInterval(() => {
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // `held` reports the loss before the next write.
    }
  }, heartbeatMs).unref();
  return {
    held: () => existsSync(path),
    release: () => {
      clearInterval(heartbeat);
      rmSync(path, { force: true });
    },
  };
}

/** Undefined while another process holds the lock. */
export async function acquireLock(folder: string): Promise<Lock | undefined> {
  await mkdir(folder, { recursive: true });
  for (let attempt = 0; attempt < attempts; attempt++) {
    const name = `${machine}-${process.pid}-${randomUUID()}`;
    await writeFile(join(folder, name), "");
    if (!(await anotherIsAlive(folder, name))) return hold(join(folder, name));
    await rm(join(folder, name), { force: true });
    await sleep(20 + Math.random() * 150);
  }
  return undefined;
}
