import { takeEarlySubprocess } from "./early-subprocess.ts";
import { limits } from "./limits.ts";
import type { Answer, Envelope, Request, Stop, Stopped } from "./protocol.ts";
import { type Subprocess, startSubprocess } from "./start-subprocess.ts";

type AnswerTo<Asked extends Request> = Extract<Answer, { type: Asked["type"] }>;

const partSeconds = { compile: limits.compileSeconds, "check-types": limits.typeCheckSeconds, run: limits.callSeconds };
/** A subprocess that one student has left this close to its limit must not be the next one's. */
const spareMegabytes = 130;

/** A subprocess that is started when needed and replaced when it ends. Requests hold no state, so none is lost. */
export class Sandbox {
  /** The processor time of all requests so far. */
  secondsSpent = 0;
  private deadline = Infinity;
  private stops = { count: 0, last: "whole" as Stop };
  private subprocess?: Subprocess;
  private megabytes = 0;
  private memoryMegabytes: number = limits.memoryMegabytes;
  private wipe = false;

  /** The next run finds no trace of earlier ones, and may take this much memory. */
  wipeBeforeNextRun(memoryMegabytes: number = limits.memoryMegabytes): void {
    this.wipe = true;
    this.memoryMegabytes = memoryMegabytes;
  }

  /** The subprocess, started if need be. */
  start(): Subprocess {
    if (!this.subprocess?.alive) {
      this.subprocess = takeEarlySubprocess() ?? startSubprocess();
      this.megabytes = 0;
    }
    return this.subprocess;
  }

  /** The requests of `work` share this much processor time. Once it is spent, each is stopped at once. */
  async within<Result>(seconds: number, work: () => Promise<Result>): Promise<Result> {
    const { deadline } = this;
    this.deadline = Math.min(deadline, this.secondsSpent + seconds);
    try {
      return await work();
    } finally {
      this.deadline = deadline;
    }
  }

  /** For the course's own work in the middle of a student's: no allowance holds it, and none pays for it. */
  async atNoCost<Result>(work: () => Promise<Result>): Promise<Result> {
    const { deadline, secondsSpent, stops } = this;
    this.deadline = Infinity;
    try {
      return await work();
    } finally {
      this.deadline = deadline;
      this.secondsSpent = secondsSpent;
      this.stops = stops;
    }
  }

  /** Gives a function that tells the last limit at which a request was stopped from now on, if any was. */
  watchStops(): () => Stop | undefined {
    const { count } = this.stops;
    return () => (this.stops.count > count ? this.stops.last : undefined);
  }

  /** `seconds` is for each call or file. Throws on a fault of ours. */
  async ask<Asked extends Request>(
    request: Asked,
    seconds: number = partSeconds[request.type],
  ): Promise<AnswerTo<Asked> | Stopped> {
    const left = this.deadline - this.secondsSpent;
    const answer: Answer =
      left > 0 ? await this.send(request, seconds, left) : { type: "stopped", stop: "whole", part: 0 };
    if (answer.type === request.type) return answer as AnswerTo<Asked>;
    if (left > 0) await this.close();
    if (answer.type !== "stopped")
      throw new Error(
        answer.type === "fault" ? answer.message : `The sandbox answered ${answer.type} to ${request.type}.`,
      );
    this.stops = { count: this.stops.count + 1, last: answer.stop };
    return answer;
  }

  async close(): Promise<void> {
    await this.subprocess?.end();
  }

  private async send(request: Request, partSeconds: number, left: number): Promise<Answer> {
    const { memoryMegabytes, wipe } = this;
    if (this.megabytes > memoryMegabytes + limits.overheadMegabytes - spareMegabytes) await this.close();
    const allowance = { partSeconds, wholeSeconds: Math.min(left, limits.silenceSeconds), memoryMegabytes };
    const json = JSON.stringify({ request, allowance, wipe } satisfies Envelope);
    this.wipe = false;
    // A subprocess killed from outside deserves one more try.
    const reply = await this.start()
      .send(json)
      .catch(async () => {
        await this.close();
        return this.start().send(json);
      });
    this.secondsSpent += reply.seconds;
    this.megabytes = reply.megabytes;
    return reply;
  }
}
