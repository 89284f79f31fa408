// Sees jobs through the queue. One loop asks after all of them instead of listening for events, so it misses nothing
// in an outage, and it notices what Redis has lost, so a restart needs no persistence.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Connection, describeRedisError } from "./connection.ts";
import type { GradingJob, Identity } from "./job.ts";
import { JobStore, type Outcome } from "./job-store.ts";
import { whyNoWorker } from "./presence.ts";
import { WaitLimit } from "./wait-limit.ts";
import { within } from "./within.ts";

interface Trip {
  job: GradingJob;
  sent: boolean;
  resolve(outcome: Outcome): void;
  reject(error: Error): void;
}

const pollMilliseconds = 150;
const checkMilliseconds = 2000;
/** Redis counts as away once it has left a command unanswered for this long. */
const answerSeconds = 5;
const withdrawSeconds = 2;
/** Workers that return nothing are pointed out after this many times `waitSeconds`. */
const waitsBeforeNotice = 3;

export class Dispatcher {
  private readonly trips = new Map<string, Trip>();
  private readonly store: JobStore;
  private readonly outage: WaitLimit;
  private readonly noWorker: WaitLimit;
  private polling?: Promise<void>;
  private closing?: Promise<void>;
  private failure?: Error;
  private refusal?: string;
  private checkedAt = Number.NEGATIVE_INFINITY;
  private quietSince = 0;

  /** `waitSeconds` is how long Redis, or every suitable worker, may be away. */
  constructor(
    private readonly connection: Connection,
    private readonly identity: Identity,
    private readonly waitSeconds: number,
  ) {
    this.store = new JobStore(connection, identity);
    this.outage = new WaitLimit(waitSeconds, (error) => this.giveUp(error));
    this.noWorker = new WaitLimit(waitSeconds, (error) => this.giveUp(error));
  }

  /** One trip through the queue. Rejects only when Redis or the workers stay away. */
  dispatch(job: GradingJob): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.trips.set(`student-${randomUUID()}`, { job, sent: false, resolve, reject });
      this.polling ??= this.poll();
    });
  }

  /** Takes every job out of Redis, if it answers. Trips under way never end. */
  close(): Promise<void> {
    this.closing ??= within(withdrawSeconds, this.withdraw())
      .catch(() => {
        if (this.trips.size > 0)
          console.error("motif: the jobs could not be removed from Redis, where they will expire.");
      })
      .finally(() => {
        this.stopWaiting();
        this.connection.redis.disconnect();
      });
    return this.closing;
  }

  private get stopped(): boolean {
    return this.closing !== undefined || this.failure !== undefined;
  }

  private async withdraw(): Promise<void> {
    const removeAll = (): Promise<unknown> => Promise.all([...this.trips.keys()].map((id) => this.store.remove(id)));
    // At once, and again for a ticket that was on its way.
    await removeAll();
    await this.polling;
    await removeAll();
    await this.store.removeEvents();
    await this.store.queue.close();
  }

  private giveUp(error: Error): void {
    this.failure ??= error;
    for (const trip of this.trips.values()) trip.reject(this.failure);
  }

  private stopWaiting(): void {
    this.outage.reset();
    this.noWorker.reset();
  }

  private reportOutage(cause: string): void {
    if (this.stopped) return;
    // Nothing is known of the workers meanwhile.
    this.noWorker.reset();
    this.outage.report(`Redis at ${this.connection.address} does not answer (${cause}).`);
  }

  private async poll(): Promise<void> {
    this.quietSince = performance.now();
    do {
      try {
        await this.collect();
        await this.send();
        await this.check();
        this.outage.reset();
      } catch (error) {
        this.reportOutage(describeRedisError(this.connection.whyDown() ?? error));
      }
      await sleep(pollMilliseconds);
    } while (this.trips.size > 0 && !this.stopped);
    this.stopWaiting();
    this.polling = undefined;
  }

  /** A lost network gives no error, only silence. */
  private async watched<Result>(command: Promise<Result>): Promise<Result> {
    const timer = setTimeout(() => this.reportOutage(`nothing for ${answerSeconds} s`), answerSeconds * 1000).unref();
    return command.finally(() => clearTimeout(timer));
  }

  private async collect(): Promise<void> {
    for (const id of await this.watched(this.store.ended())) {
      if (this.trips.has(id)) await this.finish(id, await this.watched(this.store.outcome(id)));
    }
  }

  private async send(): Promise<void> {
    const unsent = [...this.trips].filter(([, { sent }]) => !sent);
    for (const [id, trip] of unsent) {
      if (this.stopped) return;
      await this.watched(this.store.send(id, trip.job));
      trip.sent = true;
    }
  }

  private async finish(id: string, outcome: Outcome): Promise<void> {
    await this.watched(this.store.remove(id));
    if (this.stopped) return;
    if ("refused" in outcome) this.refusal = outcome.refused;
    if ("graded" in outcome) {
      this.quietSince = performance.now();
      this.stopWaiting();
    }
    this.trips.get(id)?.resolve(outcome);
    this.trips.delete(id);
  }

  private async check(): Promise<void> {
    if (performance.now() - this.checkedAt < checkMilliseconds) return;
    const sent = [...this.trips].filter(([, trip]) => trip.sent).map(([id]) => id);
    const found = await this.watched(Promise.all(sent.map((id) => this.store.renew(id))));
    for (const id of sent.filter((_, index) => !found[index])) await this.finish(id, { lost: true });
    const absence = await this.watched(whyNoWorker(this.connection, this.store.queue, this.identity, this.refusal));
    this.checkedAt = performance.now();
    if (this.stopped) return;
    if (absence) return this.noWorker.report(absence);
    this.noWorker.reset();
    await this.noticeQuiet();
  }

  /** No reason to give up: the workers may be busy with another class, or building packs. */
  private async noticeQuiet(): Promise<void> {
    const seconds = this.waitSeconds * waitsBeforeNotice;
    if (performance.now() - this.quietSince < seconds * 1000) return;
    this.quietSince = performance.now();
    const { wait, active } = await this.watched(this.store.queue.getJobCounts("wait", "active"));
    console.error(
      `motif: no student has come back in the last ${seconds} s, though a worker is there (${active} being graded, ${wait} waiting). Still waiting; Ctrl-C stops, and finished work is saved.`,
    );
  }
}
