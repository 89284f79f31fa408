// Takes students from the queue and grades them with the same code as the embedded pool.
import { UsageError } from "../../base/errors.ts";
import type { Course } from "../../course/course.ts";
import { findAnswers } from "../../intake/answers.ts";
import { judgeStudent } from "../../judge/judge-student.ts";
import { Packs } from "../../judge/pack/packs.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import { Pool } from "../../sandbox/pool.ts";
import { connect, describeRedisError } from "../grade/queue/connection.ts";
import { identityOf, queueName, workerName } from "../grade/queue/job.ts";
import { announceWorker, heartbeatMilliseconds } from "../grade/queue/presence.ts";
import { type Desk, handleTicket } from "./handle-ticket.ts";

export interface WorkerRequest {
  /** The URL of the Redis server. */
  queue: string;
  course: Course;
  jobs?: number;
}

/** A killed worker's students fail within about fifteen seconds. `grade` counts the failures, and sends them again. */
const recovery = { lockDuration: 10_000, stalledInterval: 3000, maxStalledCount: 0 };
/** For tickets that have expired, and their own options with them. */
const keepNothing = { removeOnComplete: { count: 0 }, removeOnFail: { count: 0 } };

/** Runs until it is interrupted, then finishes the students in hand. */
export async function runWorker({ queue, course, jobs }: WorkerRequest): Promise<void> {
  const identity = identityOf(course);
  const connection = await connect(queue, true);
  const { bullmq, redis, address } = connection;
  await announceWorker(connection, identity).catch((error) => {
    redis.disconnect();
    throw new UsageError(`cannot use Redis at ${address}: ${describeRedisError(error)}`);
  });
  const pool = new Pool(jobs);
  const packs = new Packs(course, pool);
  const desk: Desk = {
    redis,
    identity,
    grade({ submission, exercises, language, seed }) {
      const wanted = course.exercises.filter(({ id }) => exercises.includes(id));
      return judgeStudent(findAnswers(submission, course), wanted, { packs, pool, language, seed });
    },
  };

  const worker = new bullmq.Worker(queueName, (ticket) => handleTicket(ticket, desk), {
    connection: redis,
    name: workerName(identity),
    concurrency: pool.size,
    ...recovery,
    ...keepNothing,
  });
  const reported = new Set<string>();
  const report = (error: unknown): void => {
    const cause = describeRedisError(error).replace(/\.$/, "");
    if (!reported.has(cause)) console.error(safeLine(`motif: Redis at ${address}: ${cause}. Still trying.`));
    reported.add(cause);
  };
  worker.on("error", report);
  redis.on("ready", () => reported.clear());
  const heartbeat = setInterval(() => {
    if (redis.status === "ready") announceWorker(connection, identity).catch(report);
  }, heartbeatMilliseconds).unref();
  await worker.waitUntilReady();
  console.log(`Waiting for students at ${address}, ${pool.size} at a time. Ctrl-C stops.`);

  await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  console.log("Finishing the students in hand. Ctrl-C again stops at once.");
  // Without Redis there is nowhere to send a result, and waiting would never end.
  await worker.close(redis.status !== "ready");
  clearInterval(heartbeat);
  redis.disconnect();
  await pool.close();
}
