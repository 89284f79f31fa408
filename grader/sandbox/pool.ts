import { availableParallelism } from "node:os";
import { Sandbox } from "./sandbox.ts";

/** Lends sandboxes, one to each piece of work. A subprocess starts only when it is first needed. */
export class Pool {
  private readonly all: Sandbox[];
  private readonly idle: Sandbox[];
  private readonly waiting: ((sandbox: Sandbox) => void)[] = [];

  private closed = false;

  constructor(readonly size: number = availableParallelism()) {
    this.all = Array.from({ length: size }, () => new Sandbox());
    this.idle = [...this.all];
  }

  async use<Result>(work: (sandbox: Sandbox) => Promise<Result>): Promise<Result> {
    const sandbox = this.idle.pop() ?? (await new Promise<Sandbox>((resolve) => this.waiting.push(resolve)));
    try {
      if (this.closed) throw new Error("The sandboxes have been closed.");
      sandbox.wipeBeforeNextRun();
      return await work(sandbox);
    } finally {
      const next = this.waiting.shift();
      if (next) next(sandbox);
      else this.idle.push(sandbox);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.all.map((sandbox) => sandbox.close()));
  }
}
