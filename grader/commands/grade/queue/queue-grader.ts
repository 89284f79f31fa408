// The teacher's side of the queue. It asks after each job instead of listening for events, and sends again any that
// Redis has lost, so a restart needs no persistence. Grading is repeatable, so a job done twice does no harm.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Queue } from "bullmq";
import { describeError, UsageError } from "../../../base/errors.ts";
import type { GradedStudent } from "../../../judge/result.ts";
import type { Grader, GraderOptions } from "../../shared/grader.ts";
import { openGrader } from "../../shared/open-grader.ts";
import { type Connection, connect } from "./connection.ts";
import { type GradingJob, identityOf, type JobReply, queueName, replySchema, workerName } from "./job.ts";

const defaultStudentsAtOnce = 16;
const pollMilliseconds = 150;
const maxFailures = 3;
/** Jobs of a run that was killed are dropped after this long. */
const kept = { age: 3600 };

/** A state that may last a while, but not for ever, and never in silence. */
class WaitLimit {
  private since?: number;

  constructor(private readonly seconds: number) {}

  waitOrGiveUp(trouble: string): void {
    if (this.since === undefined) console.error(`motif: ${trouble} Waiting up to ${this.seconds} s.`);
    this.since ??= Date.now();
    if (Date.now() - this.since > this.seconds * 1000) {
      throw new UsageError(`${trouble} Finished work is saved: run the same command again to go on.`);
    }
  }

  reset(): void {
    this.since = undefined;
  }
}

class Dispatcher {
  private readonly queue: Queue<GradingJob>;
  private readonly outage: WaitLimit;
  private readonly noWorker: WaitLimit;
  private workersSeenAt = 0;
  private refusal?: string;

  constructor(
    private readonly connection: Connection,
    waitSeconds: number,
  ) {
    this.queue = new connection.bullmq.Queue(queueName, { connection: connection.redis });
    // Each failed command reports itself.
    this.queue.on("error", () => {});
    this.outage = new WaitLimit(waitSeconds);
    this.noWorker = new WaitLimit(waitSeconds);
  }

  async grade(job: GradingJob): Promise<GradedStudent> {
    const jobId = `student-${randomUUID()}`;
    try {
      for (let failures = 0; ; await sleep(pollMilliseconds)) {
        const reply = await this.despiteOutages(() => this.advance(jobId, job));
        if (!reply) continue;
        if ("graded" in reply) return reply.graded;
        if ("refused" in reply) this.refusal = reply.refused;
        else if (++failures === maxFailures)
          throw new UsageError(`the workers could not grade ${job.submission.name}: ${reply.failed}`);
      }
    } finally {
      await this.queue.remove(jobId).catch(() => {});
    }
  }

  async close(): Promise<void> {
    await this.queue.close();
    this.connection.redis.disconnect();
  }

  /** Sends the job if Redis does not have it, and takes it back once it has ended. */
  private async advance(jobId: string, job: GradingJob): Promise<JobReply | { failed: string } | undefined> {
    const found = await this.queue.getJob(jobId);
    if (found?.finishedOn) {
      await found.remove();
      if (!found.returnvalue) return { failed: found.failedReason };
      // The parsed copy has its keys in another order, and results.json must be the same to the byte.
      return replySchema.safeParse(found.returnvalue).success ? found.returnvalue : { failed: "a result is malformed" };
    }
    if (!found) await this.queue.add("grade", job, { jobId, removeOnComplete: kept, removeOnFail: kept });
    await this.checkWorkers(workerName(job.identity));
    return undefined;
  }

  private async checkWorkers(name: string): Promise<void> {
    if (Date.now() - this.workersSeenAt < 1000) return;
    const workers = await this.queue.getWorkers();
    if (workers.some(({ rawname }) => rawname?.endsWith(name))) {
      this.workersSeenAt = Date.now();
      this.noWorker.reset();
    } else if (workers.length === 0) {
      this.noWorker.waitOrGiveUp(
        `no worker is connected to ${this.connection.address}; start one with "motif worker --queue …".`,
      );
    } else {
      this.noWorker.waitOrGiveUp(
        `no worker at ${this.connection.address} can grade this class: ${this.refusal ?? "each has another course or version"}.`,
      );
    }
  }

  private async despiteOutages<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      const result = await work();
      this.outage.reset();
      return result;
    } catch (error) {
      if (error instanceof UsageError) throw error;
      this.outage.waitOrGiveUp(`Redis at ${this.connection.address} does not answer (${describeError(error)}).`);
      return undefined;
    }
  }
}

/** `waitSeconds` is how long Redis, or every suitable worker, may be away. */
export async function openQueueGrader(url: string, waitSeconds: number, options: GraderOptions): Promise<Grader> {
  const { course, exercises, language, seed, jobs = defaultStudentsAtOnce } = options;
  const identity = identityOf(course);
  const dispatcher = new Dispatcher(await connect(url, false), waitSeconds);
  const local = openGrader(options);
  return {
    jobs,
    fingerprint: local.fingerprint,
    grade(submission, only = exercises.map(({ id }) => id)) {
      const nothingToRun = only.length === 0 || submission.files.length === 0;
      return nothingToRun
        ? local.grade(submission, only)
        : dispatcher.grade({ identity, exercises: only, language, seed, submission });
    },
    async close() {
      await Promise.all([local.close(), dispatcher.close()]);
    },
  };
}
