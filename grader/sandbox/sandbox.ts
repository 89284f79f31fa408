import { limits } from "./limits.ts";
import type { Reply, Request } from "./protocol.ts";
import { type Subprocess, startSubprocess } from "./start-subprocess.ts";

let spare: Subprocess | undefined;

/** Starts a subprocess now, for the first sandbox that `work` uses: it loads while the grader itself does. */
export async function withEarlySubprocess<Result>(work: () => Promise<Result>): Promise<Result> {
  spare = startSubprocess();
  try {
    return await work();
  } finally {
    await spare?.end();
  }
}

/** A subprocess that is started when needed and replaced when it ends. Requests hold no state, so none is lost. */
export class Sandbox {
  private subprocess?: Subprocess;
  private wipe?: { memoryMegabytes: number };

  /** The next run finds no trace of earlier ones. */
  wipeBeforeNextRun(memoryMegabytes: number = limits.memoryMegabytes): void {
    this.wipe = { memoryMegabytes };
  }

  /** The subprocess, started if need be. */
  start(): Subprocess {
    if (!this.subprocess?.alive) {
      this.subprocess = spare?.alive ? spare : startSubprocess();
      spare = undefined;
    }
    return this.subprocess;
  }

  /** Gives `undefined` when the watchdog ended the request. Throws on a fault of ours. */
  async ask<Asked extends Request>(
    request: Asked,
    seconds: number = request.type === "check-types" ? limits.typeCheckSeconds : limits.callSeconds,
  ): Promise<Extract<Reply, { type: Asked["type"] }> | undefined> {
    const json = JSON.stringify(request.type === "run" ? { ...request, wipe: this.wipe } : request);
    if (request.type === "run") this.wipe = undefined;
    // A subprocess killed from outside deserves one more try.
    const reply = await this.start()
      .send(json, seconds)
      .catch(async () => {
        await this.close();
        return this.start().send(json, seconds);
      });
    if (reply.type === request.type) return reply as Extract<Reply, { type: Asked["type"] }>;
    await this.close();
    if (reply.type === "exhausted") return undefined;
    throw new Error(reply.type === "fault" ? reply.message : `The sandbox answered ${reply.type} to ${request.type}.`);
  }

  async close(): Promise<void> {
    await this.subprocess?.end();
  }
}
