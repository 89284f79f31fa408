// The tickets and parcels of one run of `grade`, in Redis.
import type { Queue } from "bullmq";
import type { Connection } from "./connection.ts";
import {
  type GradingJob,
  type Identity,
  type JobReply,
  keyOf,
  queueName,
  receiptSchema,
  replySchema,
  type Ticket,
} from "./job.ts";

/** How one trip through the queue ended. A job that is `lost` is no longer in Redis, through no fault of its own. */
export type Outcome = JobReply | { refused: string } | { lost: true };

/** How long Redis keeps a job once `grade` has stopped renewing it. */
const leaseSeconds = 300;
/** Clears BullMQ's lists of the ids of tickets that nobody came back for. */
const kept = { age: 3600 };

function readReply(text: string): JobReply {
  try {
    const reply = JSON.parse(text);
    replySchema.parse(reply);
    // The parsed copy has its keys in another order, and results.json must be the same to the byte.
    return reply;
  } catch {
    return { failed: "a result is malformed" };
  }
}

export class JobStore {
  readonly queue: Queue<Ticket>;

  constructor(
    private readonly connection: Connection,
    private readonly identity: Identity,
  ) {
    this.queue = new connection.bullmq.Queue(queueName, { connection: connection.redis });
    // Each failed command reports itself.
    this.queue.on("error", () => {});
  }

  /** May be repeated after an error. */
  async send(id: string, job: GradingJob): Promise<void> {
    const { redis } = this.connection;
    // One command, so that the parcel is never without its expiry. NX spares a reply that is already there.
    await redis.set(keyOf("parcel", id), JSON.stringify(job), "EX", leaseSeconds, "NX");
    await this.queue.add(
      "grade",
      { identity: this.identity },
      { jobId: id, removeOnComplete: kept, removeOnFail: kept },
    );
    await redis.expire(this.queue.toKey(id), leaseSeconds);
  }

  /** False if Redis has lost the job. */
  async renew(id: string): Promise<boolean> {
    const keys = [keyOf("parcel", id), this.queue.toKey(id)];
    const found = await Promise.all(keys.map((key) => this.connection.redis.expire(key, leaseSeconds)));
    return found.every(Boolean);
  }

  /** Ids alone, in one command. Other runs' jobs are among them. */
  async ended(): Promise<Set<string>> {
    return new Set(await this.queue.getRanges(["completed", "failed"], 0, -1));
  }

  /** Of a job that has ended. */
  async outcome(id: string): Promise<Outcome> {
    const ticket = await this.queue.getJob(id);
    if (!ticket) return { lost: true };
    const { failedReason, returnvalue } = ticket;
    if (failedReason)
      return { failed: failedReason.startsWith("job stalled") ? "the worker stopped or lost Redis" : failedReason };
    const refused = receiptSchema.safeParse(returnvalue).data?.refused;
    if (refused) return { refused };
    const reply = await this.connection.redis.get(keyOf("parcel", id));
    return reply === null ? { lost: true } : readReply(reply);
  }

  /** BullMQ keeps a ticket that a worker holds. That one expires, and its reply is never stored. */
  async remove(id: string): Promise<void> {
    await Promise.all([this.connection.redis.del(keyOf("parcel", id)), this.queue.remove(id)]);
  }

  /** Nothing reads BullMQ's events, and a version of Motif without parcels leaves results among them. */
  async removeEvents(): Promise<void> {
    await this.connection.redis.del(this.queue.toKey("events"));
  }
}
